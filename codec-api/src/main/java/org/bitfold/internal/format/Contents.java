package org.bitfold.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.TreeSet;
import org.bitfold.codec.Sink;

/** The totals of a file, from its index or from one pass over its records. */
public record Contents(
    long originalSize, long compressedSize, long streams, long blocks, Set<String> chains) {
  /** Reads a whole input and checks its records, without decoding any. */
  public static Contents scan(InputStream in) throws IOException {
    RecordReader records = new RecordReader(in, 0);
    BlockSequence sequence = new BlockSequence(records, Long.MAX_VALUE);
    Set<String> chains = new TreeSet<>();
    Sink payload = Sink.growing();
    long size = 0;
    long blocks = 0;
    for (PlacedBlock block; (block = sequence.peek()) != null; blocks++) {
      size += block.head().length();
      chains.add(block.head().coding().chain());
      sequence.readPayload(payload);
    }
    return new Contents(size, records.position(), sequence.streams(), blocks, chains);
  }
}
