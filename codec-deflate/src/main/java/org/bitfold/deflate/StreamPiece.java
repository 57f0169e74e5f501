package org.bitfold.deflate;

import static org.bitfold.deflate.WindowChains.SLACK;
import static org.bitfold.deflate.WindowChains.WINDOW;

import java.util.Arrays;
import org.bitfold.codec.Source;

/**
 * A part of a stream that can be encoded alone, and its result. Its bytes follow a copy of the 32
 * KiB before them, so that matches cross from one piece to the next.
 */
final class StreamPiece {
  /**
   * The bytes in a piece. Each piece costs a block header, and the time to hash the window before
   * it again.
   */
  static final int SIZE = 512 << 10;

  static final int CAPACITY = WINDOW + SIZE;

  final BitOutput result = new BitOutput();
  private byte[] bytes = new byte[SLACK];

  /** Where the piece's own bytes start. */
  private int start;

  /** The bytes of the last result lie from here to {@link #encoded}. */
  private int resultStart;

  private int encoded;
  private int filled;

  /**
   * Returns the memory needed for a stream of this size, including the old array while it grows.
   */
  static long memory(int size) {
    int kept = Math.min(size, CAPACITY);
    return 2L * (kept + SLACK) + PieceEncoder.mostBytes(kept);
  }

  /** Empties the piece for the start of a stream. */
  void clear() {
    startAt(0);
  }

  /** Empties the piece to follow a full one, which may be itself. */
  void follow(StreamPiece before) {
    assert before.isFull();
    grow(CAPACITY);
    System.arraycopy(before.bytes, before.filled - WINDOW, bytes, 0, WINDOW);
    startAt(WINDOW);
  }

  private void startAt(int index) {
    start = index;
    encoded = index;
    filled = index;
  }

  /** Takes as many bytes as fit, and returns their number. */
  int append(byte[] source, int from, int length) {
    int count = Math.min(length, start + SIZE - filled);
    grow(filled + count);
    System.arraycopy(source, from, bytes, filled, count);
    filled += count;
    return count;
  }

  /** The array grows with the data, so that a short stream costs little. */
  private void grow(int size) {
    if (bytes.length < size + SLACK) {
      int doubled = Math.max(size, 2 * bytes.length);
      bytes = Arrays.copyOf(bytes, (doubled < SIZE ? doubled : CAPACITY) + SLACK);
    }
  }

  boolean isFull() {
    return filled == start + SIZE;
  }

  /** Returns whether a part is encoded already. The rest then needs the same encoder. */
  boolean isBegun() {
    return encoded > start;
  }

  /**
   * Encodes the bytes that were appended since the last call, into {@link #result}.
   *
   * @param last whether the stream ends here
   */
  StreamPiece encode(PieceEncoder encoder, boolean last) {
    result.clear();
    resultStart = encoded;
    if (last || encoded < filled) {
      if (!isBegun()) {
        encoder.start(last ? filled : CAPACITY);
      }
      encoder.encode(bytes, encoded, filled, last, result);
      encoded = filled;
    }
    return this;
  }

  /** Returns the bytes that {@link #result} stands for. */
  Source original() {
    return Source.of(bytes, resultStart, encoded - resultStart);
  }
}
