package org.bitfold.conformance.twin.mixing;

/** The functions that all parts of mixing use. */
public final class MixingMath {
  static final long K = 0x9E3779B97F4A7C15L;

  private static final int STRONGEST = 3071;
  private static final int[] SQUASHED = new int[STRONGEST + 1];

  static {
    long odds = 1L << 32;
    for (int z = 0; z <= STRONGEST; z++) {
      SQUASHED[z] = (int) ((1L << 48) / ((1L << 32) + odds));
      odds = 255 * odds / 256;
    }
  }

  private MixingMath() {}

  static int squash(int z) {
    return z >= 0 ? SQUASHED[z] : 65_536 - SQUASHED[-z];
  }

  static int limited(long strength) {
    return (int) Math.max(-STRONGEST, Math.min(STRONGEST, strength));
  }

  static long swap(long x) {
    return (x << 32) | (x >>> 32);
  }

  public static int bits(int x) {
    return 32 - Integer.numberOfLeadingZeros(x);
  }
}
