package org.bitfold.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bitfold.Summary;
import org.bitfold.codec.Sink;

/** Adds up a file's blocks by chain. */
public final class Shares {
  private final Map<String, Summary.Share> byChain = new TreeMap<>();

  /** Counts a block whose record takes so many bytes of the file. */
  public void add(String chain, int length, long recordSize) {
    byChain.merge(
        chain,
        new Summary.Share(chain, 1, length, recordSize),
        (sum, block) ->
            new Summary.Share(
                chain,
                sum.blocks() + 1,
                sum.originalSize() + length,
                sum.compressedSize() + recordSize));
  }

  /** Returns the totals in the order of the chains' names. */
  public List<Summary.Share> list() {
    return List.copyOf(byChain.values());
  }

  /** Reads a whole input and checks its records, without decoding any. */
  public static Summary scan(InputStream in) throws IOException {
    RecordReader records = new RecordReader(in, 0);
    BlockSequence sequence = new BlockSequence(records, Long.MAX_VALUE);
    Shares shares = new Shares();
    Sink payload = Sink.growing();
    for (PlacedBlock block; (block = sequence.peek()) != null; ) {
      sequence.readPayload(payload);
      shares.add(
          block.head().coding().chain(),
          block.head().length(),
          records.position() - block.position());
    }
    return new Summary(records.position(), sequence.streams(), shares.list());
  }
}
