package org.bitfold.predictive.numbers;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the bits of a field are taken to be.
 *
 * @param floats how they become whole numbers, or null if they are those already
 * @param signed whether the top bit counts as a sign
 * @param cost the estimated bits a value
 */
record Reading(@Nullable FloatForm floats, boolean signed, double cost) {
  /** A reading as floats is slower, and must save this share of the bits. */
  private static final double MIN_GAIN = 0.005;

  /** Returns the cheapest reading of a sample, whose values have so many bytes. */
  static Reading of(Column sample, int bytes, int lag, Costs costs, ScaleSearch scales) {
    int unused = Long.SIZE - 8 * bytes;
    Reading best =
        new Reading(
            null, true, costs.ofSeries(costs.map(sample, bits -> bits << unused >> unused), lag));
    Column unsigned = costs.map(sample, bits -> bits << unused >>> unused);
    if (unused > 0 && unsigned.max() << unused < 0 && unsigned.min() << unused >= 0) {
      double cost = costs.ofSeries(unsigned, lag);
      best = cost < best.cost ? new Reading(null, false, cost) : best;
    }
    boolean mayBeFloats = false;
    for (int fraction : fractions(bytes)) {
      FixedPoint fixed = FixedPoint.of(sample, 8 * bytes, fraction);
      mayBeFloats |= fixed != null;
      best = best.or(fixed, sample, lag, costs);
    }
    return mayBeFloats && bytes >= Float.BYTES
        ? best.or(scales.find(sample, bytes), sample, lag, costs)
        : best;
  }

  /**
   * Returns the bits in the fraction of each kind of float of a size: half and bfloat16 have two.
   */
  private static List<Integer> fractions(int bytes) {
    return switch (bytes) {
      case 2 -> List.of(10, 7);
      case Float.BYTES -> List.of(23);
      case Double.BYTES -> List.of(52);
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
