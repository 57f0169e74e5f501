package org.bitfold.bwt;

/** Finds runs of equal bytes. */
final class Runs {
  private Runs() {}

  /** Returns the index just past the run of equal bytes that starts at {@code start}. */
  static int end(byte[] bytes, int start, int limit) {
    int end = start + 1;
    while (end < limit && bytes[end] == bytes[start]) {
      end++;
    }
    return end;
  }
}
