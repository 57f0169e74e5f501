package org.bitfold.internal.records.format;

/**
 * Splits a code into a token, which is prefix-coded, and plain bits.
 *
 * <p>Codes of up to {@code direct} bits are their own token. A longer code's token gives its length
 * and the {@code mantissa} bits after its leading 1. With 4 and 1, the codes 16 to 23 share token
 * 16, and 24 to 31 share token 17; each has three plain bits.
 */
public record TokenCode(int direct, int mantissa) {
  public static final int TOKENS = 256;
  public static final int MAX_DIRECT = 8;

  // The byte that describes a code in a payload:
  //  7      4 3        0
  // | direct | mantissa |
  private static final int DIRECT_SHIFT = 4;
  private static final int MANTISSA_MASK = (1 << DIRECT_SHIFT) - 1;

  public static TokenCode ofShape(int shape) {
    return new TokenCode(shape >>> DIRECT_SHIFT, shape & MANTISSA_MASK);
  }

  public int shape() {
    return (direct << DIRECT_SHIFT) | mantissa;
  }

  public int token(long code) {
    if (code >>> direct == 0) {
      return (int) code;
    }
    // A long code:  | 1 | mantissa bits | plain bits |
    // Each length has 2^mantissa tokens, which follow the 2^direct tokens of the short codes.
    int plainBits = PayloadLimits.bits(code) - 1 - mantissa;
    return (1 << direct)
        + ((plainBits + mantissa - direct - 1) << mantissa)
        + (int) (code >>> plainBits);
  }

  public int plainBits(int token) {
    return token < 1 << direct ? 0 : direct - mantissa + ((token - (1 << direct)) >>> mantissa);
  }

  /** Returns the least code that has the token. */
  public long least(int token) {
    if (token < 1 << direct) {
      return token;
    }
    return (long) ((1 << mantissa) | (token & ((1 << mantissa) - 1))) << plainBits(token);
  }

  /** Returns how many tokens stand for codes of at most 64 bits. */
  public int tokens() {
    return Math.min(TOKENS, token(-1L) + 1);
  }
}
