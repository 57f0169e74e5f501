package org.bitfold.internal.entropy;

/**
 * The layout of a run of bytes that share one code, as docs/format/prefix-codes.md gives it. A
 * segment starts with this number, as a varint:
 *
 * <pre>
 *  20                2 1    0
 * |  length in bytes  | mode |
 * </pre>
 */
final class Segment {
  // The modes.
  static final int RAW = 0;
  static final int RUN = 1;
  static final int CODED = 2;

  static final int MODE_BITS = 2;
  static final int MODE_MASK = (1 << MODE_BITS) - 1;
  static final int MAX_LENGTH = 1 << 18;
  static final int STREAMS = 4;

  /** Holds the size of a stream: a quarter segment of codes of at most 12 bits. */
  static final int STREAM_SIZE_BYTES = 3;

  /** A shorter segment has one stream, since it would not repay the size fields of four. */
  private static final int MIN_LENGTH_TO_SPLIT = 1024;

  private Segment() {}

  static int streams(int length) {
    return length < MIN_LENGTH_TO_SPLIT ? 1 : STREAMS;
  }

  /** Returns where a stream's symbols start within the segment. */
  static int streamStart(int length, int stream) {
    return length * stream / streams(length);
  }
}
