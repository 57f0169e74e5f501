package org.bitfold.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.bitfold.Summary;
import org.bitfold.codec.Sink;
import org.bitfold.internal.spec.Names;

/** The totals of a file, from its index or from one pass over its records. */
public record Contents(long compressedSize, long streams, List<Summary.Share> shares) {
  public long originalSize() {
    return shares.stream().mapToLong(Summary.Share::originalSize).sum();
  }

  public long blocks() {
    return shares.stream().mapToLong(Summary.Share::blocks).sum();
  }

  public List<String> codecs() {
    return shares.stream().map(Summary.Share::codec).toList();
  }

  public List<String> dictionaries() {
    return codecs().stream().flatMap(codec -> Names.dictionaryId(codec).stream()).toList();
  }

  /** Reads a whole input and checks its records, without decoding any. */
  public static Contents scan(InputStream in) throws IOException {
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
    return new Contents(records.position(), sequence.streams(), shares.list());
  }
}
