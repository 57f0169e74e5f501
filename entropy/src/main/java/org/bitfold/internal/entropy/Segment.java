package org.bitfold.internal.entropy;

/** The layout of a run of bytes that share one code, as docs/format.md gives it. */
final class Segment {
  static final int RAW = 0;
  static final int RUN = 1;
  static final int CODED = 2;
  static final int MODE_BITS = 2;
  static final int MAX_LENGTH = 1 << 18;
  static final int STREAMS = 4;

  /** Holds the size of a stream: a quarter segment of codes of at most 12 bits. */
  static final int STREAM_SIZE_BYTES = 3;

  private Segment() {}

  /** Short segments are not worth the sizes of four streams. */
  static int streams(int length) {
    return length < 1024 ? 1 : STREAMS;
  }

  /** Returns where a stream's symbols start within the segment. */
  static int streamStart(int length, int stream) {
    return length * stream / streams(length);
  }
}
