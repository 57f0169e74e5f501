package org.bitfold.bundle;

/** Fibonacci hashing, for the tables with which repeats are estimated. */
final class Hashes {
  /** 2^64 divided by the golden ratio. The top bits of a product depend on all bits of a value. */
  static final long SPREAD = 0x9E3779B97F4A7C15L;

  private Hashes() {}

  /** Returns the top {@code bits} bits of a hash, from 1 to 31, as an index into a table. */
  static int slot(long hash, int bits) {
    return (int) (hash >>> (Long.SIZE - bits));
  }
}
