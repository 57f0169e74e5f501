package org.bitfold.internal.records.write;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.internal.records.format.Decimal;
import org.bitfold.internal.records.format.DoubleBase;
import org.bitfold.internal.records.format.Doubles;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.PowersOfTen;

/**
 * Splits doubles into a mantissa and a head, which give a double nearby, and a nudge from that one
 * to the true one. 0.30000000000000004 is 3 × 10^-1, nudged by 1. Any split can hold any double, so
 * a wrong choice costs only size.
 */
final class DoubleSplit {
  /** What decides a value's exponent. */
  private enum Exponent {
    /** All values have the same, which keeps their mantissas in order. */
    FIXED(0),
    /** All mantissas have the same length. */
    FLOATING(2),
    /** Each value has as few places as it needs, as where counters and fractions share a column. */
    OWN(4);

    /** About what a head costs. */
    final int bits;

    Exponent(int bits) {
      this.bits = bits;
    }
  }

  /** Decimals with more digits are no shorter than the double's own mantissa. */
  private static final int MAX_DIGITS = 15;

  /** About what a nudge other than 0 costs beside its own bits. */
  private static final int NUDGE_BITS = 3;

  /**
   * The estimate flatters large nudges, so a split must save this many bits a value to be chosen.
   */
  private static final int MIN_SAVING = 3;

  /** Values of a narrower range are of one kind, and are predicted better at one scale. */
  private static final int MIN_BINADES_FOR_OWN = 20;

  private static final int FIRST_ROUND = 3;

  /** A split that falls this far behind the best is given up. One odd value costs less. */
  private static final int HOPELESS_BITS = 64;

  private final DoubleBase base;

  private final Exponent exponent;

  /** The bits or digits of a mantissa or, with a fixed exponent, its decimal places. */
  private final int precision;

  // The parts of the double that was split last.
  long mantissa;
  long head;
  long nudge;

  private DoubleSplit(DoubleBase base, int precision, Exponent exponent) {
    this.base = base;
    this.precision = precision;
    this.exponent = exponent;
  }

  /** Returns the split that leaves the fewest bits of a sample. */
  static DoubleSplit choose(Longs sample) {
    List<DoubleSplit> rivals = new ArrayList<>();
    for (int digits = 1; digits <= Decimal.MAX_DIGITS; digits++) {
      for (DoubleBase base : List.of(DoubleBase.TEN, DoubleBase.TEN_THROUGH_FLOAT)) {
        rivals.add(new DoubleSplit(base, digits - 1, Exponent.FIXED));
        if (digits <= MAX_DIGITS) {
          rivals.add(new DoubleSplit(base, digits, Exponent.FLOATING));
        }
      }
    }
    rivals.add(new DoubleSplit(DoubleBase.TWO, Doubles.FLOAT_PRECISION, Exponent.FLOATING));
    if (binadesSpanned(sample) >= MIN_BINADES_FOR_OWN) {
      rivals.add(new DoubleSplit(DoubleBase.TEN, MAX_DIGITS, Exponent.OWN));
    }
    DoubleSplit whole = new DoubleSplit(DoubleBase.TWO, Doubles.PRECISION, Exponent.FLOATING);
    // The best for the first few values gives a bound, at which most rivals soon drop out.
    rivals.add(0, cheapest(whole, rivals, sample.first(Math.min(FIRST_ROUND, sample.count()))));
    return cheapest(whole, rivals, sample);
  }

  private static int binadesSpanned(Longs sample) {
    int least = Double.MAX_EXPONENT;
    int greatest = Double.MIN_EXPONENT;
    for (int i = 0; i < sample.count(); i++) {
      double value = Double.longBitsToDouble(sample.get(i));
      least = value == 0 ? least : Math.min(least, Math.getExponent(value));
      greatest = Math.max(greatest, Math.getExponent(value));
    }
    return greatest - least;
  }

  private static DoubleSplit cheapest(DoubleSplit whole, List<DoubleSplit> rivals, Longs sample) {
    DoubleSplit best = whole;
    long least = whole.cost(sample, Integer.MAX_VALUE) - (long) MIN_SAVING * sample.count();
    for (DoubleSplit rival : rivals) {
      long cost = rival.cost(sample, least);
      best = cost < least ? rival : best;
      least = Math.min(cost, least);
    }
    return best;
  }

  /**
   * Estimates the bits of a sample. Returns the bound itself once it is clear that they pass it.
   */
  private long cost(Longs sample, long bound) {
    long bits = 0;
    for (int i = 0; i < sample.count(); i++) {
      if (bits > bound * i / sample.count() + HOPELESS_BITS) {
        return bound;
      }
      split(sample.get(i));
      // A binary mantissa always starts with a 1.
      bits += PayloadLimits.bits(Math.abs(mantissa)) - (base == DoubleBase.TWO ? 1 : 0);
      bits += exponent.bits;
      bits += nudge == 0 ? 0 : NUDGE_BITS + PayloadLimits.bits(Math.abs(nudge));
    }
    return bits;
  }

  DoubleBase base() {
    return base;
  }

  /** Returns whether the mantissas are decimals that have one scale. */
  boolean isPlainDecimal() {
    return keepsOrder() && base == DoubleBase.TEN;
  }

  /** Returns whether the mantissas are in the order of their doubles. */
  boolean keepsOrder() {
    return exponent == Exponent.FIXED;
  }

  void split(long bits) {
    double value = Double.longBitsToDouble(bits);
    boolean negative = bits < 0;
    if (!Double.isFinite(value)) {
      mantissa = 0;
      head = 0;
    } else if (base == DoubleBase.TWO) {
      int dropped = Doubles.PRECISION - precision;
      mantissa = (Doubles.mantissa(value) + (1L << dropped) / 2) >>> dropped;
      head = DoubleBase.head(value == 0 ? 0 : Doubles.exponent(value) + dropped, negative);
    } else {
      int scale = scale(value);
      long magnitude = Math.max(0, PowersOfTen.round(value, scale));
      boolean signInMantissa = exponent != Exponent.FLOATING && magnitude > 0;
      mantissa = negative && signInMantissa ? -magnitude : magnitude;
      head = DoubleBase.head(-scale, negative && !signInMantissa);
    }
    nudge = bits - base.bits(head, mantissa);
  }

  private int scale(double value) {
    if (exponent == Exponent.FIXED) {
      return precision;
    }
    int finest = Doubles.scaleFor(value, precision);
    int scale = exponent == Exponent.OWN ? Math.max(0, finest + 1 - precision) : finest;
    while (scale < finest
        && PowersOfTen.nearest(PowersOfTen.round(value, scale), -scale) != Math.abs(value)) {
      scale++;
    }
    return Math.min(scale, finest);
  }

  /** Says what the doubles were found to be, for an explanation. */
  String description() {
    return switch (base) {
      case TWO -> precision == Doubles.PRECISION ? "all bits" : "32-bit floats";
      case TEN ->
          exponent == Exponent.FLOATING ? precision + " digits and an exponent" : "short decimals";
      case TEN_THROUGH_FLOAT -> "short decimals held in 32 bits";
    };
  }
}
