package org.bitfold.internal.recognise;

import java.io.IOException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/**
 * The end of earlier blocks, kept because a header went on past it. A reader may look beyond its
 * own header, so the next header can start in these bytes too.
 */
final class HeldBytes {
  private final Sink bytes = Sink.growing();
  private long start;

  long start() {
    return start;
  }

  /** Returns whether all bytes from an offset to the start of a block are held. */
  boolean bridges(long offset, Source block) {
    return offset >= start && start + bytes.size() >= block.streamOffset();
  }

  /** Returns the bytes between two stream offsets, and adds those that it lacks from a block. */
  Source between(long from, long to, Source block) throws IOException {
    long end = start + bytes.size();
    if (to > end) {
      bytes.write(Slices.between(block, end, to));
    }
    return Slices.between(bytes.written().atStreamOffset(start), from, to);
  }

  /** Holds these bytes instead. They may be a part of those held. */
  void keep(Source header) throws IOException {
    start = header.streamOffset();
    bytes.clear();
    bytes.write(header);
  }
}
