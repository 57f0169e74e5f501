package org.bitfold.internal.records.format;

/**
 * The error that a short decimal picks up when it is held in 32 bits and printed with more digits.
 * With 2 and 6 digits, 145522 (1455.22) becomes 1455219971 (1455.219971).
 */
public record FloatRounding(int shortScale, int printedScale) {
  /** A float times a power of ten up to this is exact in a double, so it is rounded only once. */
  public static final int MAX_SCALE = 12;

  public long printed(long shortValue) {
    float held = (float) ((double) shortValue / (double) Decimal.powerOfTen(shortScale));
    return (long) Math.rint(held * (double) Decimal.powerOfTen(printedScale));
  }

  /** Returns the only short value that could give this printed value. */
  public long shortened(long printed) {
    return Math.round((double) printed / (double) Decimal.powerOfTen(printedScale - shortScale));
  }
}
