package org.bitfold.bwt;

import java.util.Arrays;

/** The list of move-to-front: all 256 byte values, with the most recently used one first. */
final class RecentBytes {
  static final int SIZE = 256;

  private final byte[] values = new byte[SIZE];

  RecentBytes() {
    reset();
  }

  /** Puts the values in ascending order. */
  void reset() {
    for (int rank = 0; rank < SIZE; rank++) {
      values[rank] = (byte) rank;
    }
  }

  int rankOf(byte value) {
    int rank = 0;
    while (values[rank] != value) {
      rank++;
    }
    return rank;
  }

  /** Moves the value at a rank to the front, and returns it. */
  byte moveToFront(int rank) {
    byte value = values[rank];
    if (rank > 0) {
      System.arraycopy(values, 0, values, 1, rank);
      values[0] = value;
    }
    return value;
  }

  /** Returns a copy of the first values. */
  byte[] front(int count) {
    return Arrays.copyOf(values, count);
  }
}
