package org.bitfold.predictive.numbers;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An interpretation of a field's bits: as signed integers, unsigned integers or floats.
 *
 * @param floats how the floats become integers, or null if the field holds integers
 * @param signed whether the top bit counts as a sign
 * @param cost the estimated bits per value
 */
record Reading(@Nullable FloatForm floats, boolean signed, double cost) {
  /** A reading as floats is slower, and must save this share of the bits. */
  private static final double MIN_GAIN = 0.005;

  // The bits in the fraction of each format of float.
  private static final int HALF_FRACTION = 10;
  private static final int BFLOAT16_FRACTION = 7;
  static final int FLOAT_FRACTION = 23;
  static final int DOUBLE_FRACTION = 52;

  /** Returns the cheapest reading of a sample, whose values have so many bytes. */
  static Reading of(Column sample, int bytes, int lag, Costs costs, ScaleSearch scales) {
    int unused = Long.SIZE - 8 * bytes;
    Reading best =
        new Reading(
            null, true, costs.ofSeries(costs.map(sample, bits -> bits << unused >> unused), lag));
    Column unsigned = costs.map(sample, bits -> bits << unused >>> unused);
    // The sign matters only if some values have their top bit set and others do not.
    if (unused > 0 && unsigned.max() << unused < 0 && unsigned.min() << unused >= 0) {
      double cost = costs.ofSeries(unsigned, lag);
      best = cost < best.cost ? new Reading(null, false, cost) : best;
    }
    boolean mayBeFloats = false;
    for (int fraction : fractions(bytes)) {
      FixedPointStep fixed = FixedPointStep.of(sample, 8 * bytes, fraction);
      mayBeFloats |= fixed != null;
      best = best.or(fixed, sample, lag, costs);
    }
    return mayBeFloats && bytes >= Float.BYTES
        ? best.or(scales.find(sample, bytes), sample, lag, costs)
        : best;
  }

  /** Returns the size of the fraction in each format of float that has this many bytes. */
  private static List<Integer> fractions(int bytes) {
    return switch (bytes) {
      case Short.BYTES -> List.of(HALF_FRACTION, BFLOAT16_FRACTION);
      case Float.BYTES -> List.of(FLOAT_FRACTION);
      case Double.BYTES -> List.of(DOUBLE_FRACTION);
      default -> List.of();
    };
  }

  private Reading or(@Nullable FloatForm form, Column sample, int lag, Costs costs) {
    if (form == null) {
      return this;
    }
    double other =
        costs.ofSeries(costs.map(sample, form::whole), lag) + form.restCost(sample, costs);
    return other < (1 - MIN_GAIN) * cost ? new Reading(form, true, other) : this;
  }
}
