package org.bitfold.predictive.numbers;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Guesses from a sample what whole numbers some floats were made from. */
final class ScaleSearch {
  /** A guess is first tested on this many floats, of which three in four must fit. */
  private static final int PICKS = 32;

  /** How far from a whole multiple of the unit a float may lie while the unit is still rough. */
  private static final double TOLERANCE = 0.1;

  // The largest whole numbers that are worth finding. Any float is some integer over a large
  // enough divisor, which gains nothing.
  private static final double MAX_WHOLE_OF_FLOAT = 0x1p22;
  private static final double MAX_WHOLE_OF_DOUBLE = 0x1p50;

  /** The largest power of ten that a {@code double} holds exactly. */
  private static final double MAX_DECIMAL_DIVISOR = 1e22;

  /** A unit that is not this many times larger is the same unit, found less exactly. */
  private static final double MIN_COARSER = 1.5;

  private final double[] magnitudes = new double[Costs.SAMPLE];

  /** Returns the scale that fits best, or null if none does. */
  @Nullable ScaledStep find(Column sample, int bytes) {
    int count = 0;
    for (int i = 0; i < sample.count(); i++) {
      double magnitude = Math.abs(ScaledStep.toDouble(sample.get(i), bytes));
      if (magnitude > 0 && Double.isFinite(magnitude)) {
        magnitudes[count++] = magnitude;
      }
    }
    if (count < 2) {
      return null;
    }
    Arrays.sort(magnitudes, 0, count);
    double maxWhole = bytes == Float.BYTES ? MAX_WHOLE_OF_FLOAT : MAX_WHOLE_OF_DOUBLE;
    ScaledStep decimal = decimal(sample, bytes, maxWhole / magnitudes[count - 1 - count / 8]);
    ScaledStep other = binary(bytes, count);
    double unit = commonUnit(count, bytes);
    if (unit * maxWhole > magnitudes[count - 1]) {
      other = coarser(other, exactForm(sample, bytes, unit));
    }
    return coarser(decimal, other);
  }

  /** Returns the second scale if its unit is clearly larger, and otherwise the first. */
  private static @Nullable ScaledStep coarser(
      @Nullable ScaledStep first, @Nullable ScaledStep second) {
    return first == null
            || (second != null
                && second.factor() / second.divisor()
                    > MIN_COARSER * first.factor() / first.divisor())
        ? second
        : first;
  }

  private static @Nullable ScaledStep decimal(Column sample, int bytes, double maxDivisor) {
    ScaledStep best = null;
    int most = PICKS * 3 / 4 - 1;
    for (double divisor = 1;
        divisor <= Math.min(maxDivisor, MAX_DECIMAL_DIVISOR) && most < PICKS;
        divisor *= 10) {
      ScaledStep scaled = new ScaledStep(bytes, 1, divisor);
      int exact = exactPicks(sample, scaled);
      if (exact > most) {
        best = scaled;
        most = exact;
      }
    }
    return best;
  }

  private static int exactPicks(Column sample, ScaledStep scaled) {
    int exact = 0;
    for (int i = 0; i < PICKS; i++) {
      exact += scaled.correction(sample.get(sample.count() * i / PICKS)) == 0 ? 1 : 0;
    }
    return exact;
  }

  /**
   * Returns the largest power of two that divides every float. Returns null if the largest float,
   * in that unit, has more digits than a float holds.
   */
  private @Nullable ScaledStep binary(int bytes, int count) {
    int lowest = Integer.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      long significand = Double.doubleToLongBits(magnitudes[i]) | (1L << Reading.DOUBLE_FRACTION);
      lowest =
          Math.min(
              lowest,
              Math.getExponent(magnitudes[i])
                  - Reading.DOUBLE_FRACTION
                  + Long.numberOfTrailingZeros(significand));
    }
    int digits = Math.getExponent(magnitudes[count - 1]) - lowest + 1;
    return digits
            > (bytes == Float.BYTES ? Reading.FLOAT_FRACTION + 1 : Reading.DOUBLE_FRACTION + 1)
        ? null
        : new ScaledStep(bytes, Math.scalb(1.0, lowest), 1);
  }

  /**
   * Returns a unit of which all floats are multiples, or 0. The smallest gap between two floats is
   * the first estimate, and each float, in ascending order, refines it.
   */
  private double commonUnit(int count, int bytes) {
    double unit = magnitudes[0];
    for (int i = 1; i < count; i++) {
      double gap = magnitudes[i] - magnitudes[i - 1];
      unit = gap > 4 * halfStep(magnitudes[i], bytes) ? Math.min(unit, gap) : unit;
    }
    // The unit lies between these, if every float was rounded once from a multiple of it.
    double low = 0;
    double high = Double.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      double whole = Math.rint(magnitudes[i] / unit);
      if (!(whole > 0 && Math.abs(magnitudes[i] / unit - whole) <= TOLERANCE)) {
        return 0;
      }
      unit = magnitudes[i] / whole;
      low = Math.max(low, (magnitudes[i] - halfStep(magnitudes[i], bytes)) / whole);
      high = Math.min(high, (magnitudes[i] + halfStep(magnitudes[i], bytes)) / whole);
    }
    return low / 2 + high / 2;
  }

  private static double halfStep(double magnitude, int bytes) {
    return (bytes == Float.BYTES ? Math.ulp((float) magnitude) : Math.ulp(magnitude)) / 2;
  }

  /**
   * Multiplying by a unit rounds differently from dividing by its inverse. Returns the variant that
   * restores the most floats exactly.
   */
  private static ScaledStep exactForm(Column sample, int bytes, double unit) {
    ScaledStep best = new ScaledStep(bytes, unit, 1);
    for (ScaledStep other :
        List.of(
            new ScaledStep(bytes, 1, Math.max(1, Math.rint(1 / unit))),
            new ScaledStep(bytes, Math.nextUp(unit), 1),
            new ScaledStep(bytes, Math.nextDown(unit), 1))) {
      best = exactPicks(sample, other) > exactPicks(sample, best) ? other : best;
    }
    return best;
  }
}
