package org.bitfold.conformance.twin.mixing;

/** A history of bits in mixing. */
record MixingHistory(int zeros, int ones, int lastBit) {
  static final MixingHistory EMPTY = new MixingHistory(0, 0, 0);

  /** Each count is below this. */
  private static final int COUNTS = 49;

  static final int STATES = COUNTS * COUNTS * 2;

  private static final int[] LARGEST_BY_SMALLER = {48, 30, 14, 8, 6, 5};
  private static final int[][] STRENGTHS = strengths();

  /** A number below STATES that no other history has. */
  int state() {
    return 2 * (COUNTS * zeros + ones) + lastBit;
  }

  int strength() {
    return zeros > ones ? -STRENGTHS[zeros][ones] : STRENGTHS[ones][zeros];
  }

  MixingHistory with(int bit) {
    int s = (bit == 1 ? ones : zeros) + 1;
    int other = bit == 1 ? zeros : ones;
    int o = Math.min(other, MixingMath.bits(other) + 2);
    while (!fit(Math.min(s, o), Math.max(s, o))) {
      if (s <= o) {
        o--;
      } else if (o < 2) {
        s--;
      } else {
        s = (s * (o - 1) + o / 2) / o;
        o--;
      }
    }
    int last = s + o <= 12 ? bit : 0;
    return bit == 1 ? new MixingHistory(o, s, last) : new MixingHistory(s, o, last);
  }

  private static boolean fit(int smaller, int larger) {
    return smaller < LARGEST_BY_SMALLER.length && larger <= LARGEST_BY_SMALLER[smaller];
  }

  private static int[][] strengths() {
    int[][] strengths = new int[COUNTS][COUNTS];
    for (int larger = 0; larger < COUNTS; larger++) {
      for (int smaller = 0; smaller <= larger; smaller++) {
        int wanted = 65_536 * (5 * larger + 1) / (5 * (larger + smaller) + 2);
        while (MixingMath.squash(strengths[larger][smaller]) < wanted) {
          strengths[larger][smaller]++;
        }
      }
    }
    return strengths;
  }
}
