package org.bitfold.internal.pipeline;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Bytes that wait for their block to fill, in small pieces. An array for the whole block would
 * mostly stand empty. G1 also cannot move so large an array, so a few dozen would fragment the
 * heap.
 */
final class Backlog {
  // Pieces grow with the backlog, within these bounds.
  private static final int MIN_PIECE = 512;
  private static final int MAX_PIECE = 64 << 10;

  private final List<ByteBuffer> pieces = new ArrayList<>();
  private ByteBuffer last = ByteBuffer.allocate(0);
  private int size;

  int size() {
    return size;
  }

  void add(byte[] bytes, int start, int length) {
    for (int at = start, end = start + length; at < end; ) {
      if (!last.hasRemaining()) {
        last = ByteBuffer.allocate(Math.min(MAX_PIECE, Math.max(MIN_PIECE, size + end - at)));
        pieces.add(last);
      }
      int count = Math.min(end - at, last.remaining());
      last.put(bytes, at, count);
      size += count;
      at += count;
    }
  }

  /** Moves all bytes to the start of an array. */
  void drainTo(byte[] window) {
    ByteBuffer target = ByteBuffer.wrap(window);
    pieces.forEach(piece -> target.put(piece.flip()));
    clear();
  }

  void clear() {
    pieces.clear();
    last = ByteBuffer.allocate(0);
    size = 0;
  }
}
