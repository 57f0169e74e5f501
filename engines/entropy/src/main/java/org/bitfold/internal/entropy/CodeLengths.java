package org.bitfold.internal.entropy;

/** A way to build a prefix code. Lengths are all that the stored, canonical code needs. */
@FunctionalInterface
public interface CodeLengths {
  /**
   * Returns a length of 1 to {@code maxLength} for each count above 0, and 0 for the others. The
   * next call may overwrite the array.
   */
  int[] of(long[] counts, int maxLength);
}
