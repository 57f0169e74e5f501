package org.bitfold.predictive.errors;

/** A temporary array that several steps share. It grows to exactly the largest length requested. */
public final class ScratchBytes {
  private byte[] array = {};

  /** Returns an array of at least this length, with any content. */
  public byte[] atLeast(int length) {
    if (array.length < length) {
      // Lets go of the old array first, so that the heap need not hold both.
      array = new byte[0];
      array = new byte[length];
    }
    return array;
  }
}
