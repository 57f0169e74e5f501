package org.bitfold.conformance.twin.lz77;

import org.bitfold.conformance.twin.entropy.RangeTwin;

/** One distribution of nibbles in lz77-range. */
final class Lz77RangeNibbles {
  private final int[] firsts = new int[17];
  private final int oldest;
  private int age = 12;

  Lz77RangeNibbles(int oldest) {
    this.oldest = oldest;
    for (int i = 0; i <= 16; i++) {
      firsts[i] = 2048 * i;
    }
  }

  int decode(RangeTwin bits, Lz77RangeNibbles parent) {
    if (age == 12) {
      System.arraycopy(parent.firsts, 0, firsts, 0, firsts.length);
    }
    boolean young = age < 32;
    int symbol = decode(bits);
    if (young) {
      parent.learn(symbol);
    }
    return symbol;
  }

  int decode(RangeTwin bits) {
    int symbol = bits.symbol(15, firsts);
    learn(symbol);
    return symbol;
  }

  private void learn(int symbol) {
    int r = 31 - Integer.numberOfLeadingZeros(age);
    for (int i = 0; i < 16; i++) {
      int t = i <= symbol ? 64 * i : 32_768 - 64 * (16 - i);
      firsts[i] += (t - firsts[i]) >> r;
    }
    age = Math.min(oldest, age + 1);
  }
}
