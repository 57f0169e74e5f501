package org.bitfold.internal.recognise;

import org.bitfold.codec.Source;

/** Takes parts of a source by their place in the stream. */
public final class Slices {
  private Slices() {}

  /** Returns the bytes between two stream offsets. */
  public static Source between(Source bytes, long from, long to) {
    int position = bytes.position() + (int) (from - bytes.streamOffset());
    return Source.of(bytes.array(), position, (int) (to - from)).atStreamOffset(from);
  }
}
