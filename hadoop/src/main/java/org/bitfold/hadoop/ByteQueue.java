package org.bitfold.hadoop;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;

/** Bytes that are added at one end and taken from the other. */
final class ByteQueue extends ByteArrayOutputStream {
  private int taken;

  synchronized int waiting() {
    return count - taken;
  }

  /** Returns a stream of the waiting bytes, which stay in the queue. */
  synchronized InputStream peek() {
    return new ByteArrayInputStream(buf, taken, waiting());
  }

  synchronized int take(byte[] target, int offset, int length) {
    int moved = Math.min(length, waiting());
    System.arraycopy(buf, taken, target, offset, moved);
    drop(moved);
    return moved;
  }

  synchronized void drop(int length) {
    taken += length;
    // Moving the rest only when it is the smaller part keeps the cost of copying linear.
    if (taken >= waiting()) {
      System.arraycopy(buf, taken, buf, 0, waiting());
      count -= taken;
      taken = 0;
    }
  }
}
