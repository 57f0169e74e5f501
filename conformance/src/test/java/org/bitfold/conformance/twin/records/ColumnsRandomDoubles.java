package org.bitfold.conformance.twin.records;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.bitfold.conformance.made.Pen;

/** Doubles and notations, chosen where rounding goes wrong. */
final class ColumnsRandomDoubles {
  private static final List<Double> EXTREMES =
      List.of(
          0.0,
          Double.MIN_VALUE,
          Double.MIN_NORMAL,
          Double.MAX_VALUE,
          (double) Float.MIN_VALUE,
          Float.MIN_VALUE / 2.0,
          (double) Float.MIN_NORMAL,
          (double) Float.MAX_VALUE,
          Float.MAX_VALUE + Math.ulp(Float.MAX_VALUE) / 2.0);

  /** A row of a list with tag 11. */
  private record Row(long mantissa, int e) {}

  private final RecordsDraft draft;
  private final Random random;

  ColumnsRandomDoubles(RecordsDraft draft) {
    this.draft = draft;
    random = draft.random;
  }

  /** The bits of a double, which is finite unless the draft slips. */
  long any() {
    long sign = random.nextBoolean() ? Long.MIN_VALUE : 0;
    if (draft.slips()) {
      return sign | (Double.doubleToLongBits(Double.POSITIVE_INFINITY) + random.nextInt(2));
    }
    return sign | Double.doubleToLongBits(magnitude());
  }

  private double magnitude() {
    double value =
        switch (random.nextInt(10)) {
          case 0 -> draft.pick(EXTREMES);
          case 1 -> Double.longBitsToDouble(random.nextLong(1L << random.nextInt(1, 54)));
          case 2 -> Math.scalb(1.0, exponent(-1074, 1023));
          case 3 -> decimal(1, exponent(-323, 308));
          // A short binary fraction ends in the digit 5, so it ties at one precision.
          case 4 -> Math.scalb((double) digits(), -random.nextInt(32));
          case 5 -> decimal(10 * (digits() / 10) + 5, exponent(-330, 300));
          case 6 -> decimal(digits(), exponent(-330, 300));
          case 7 -> (double) (float) decimal(digits(), exponent(-50, 30));
          case 8 -> Math.scalb(1 + random.nextDouble(), exponent(-1074, 1023));
          default -> (double) digits();
        };
    long bits = Double.doubleToLongBits(value) + (random.nextBoolean() ? 0 : random.nextInt(-2, 3));
    long greatest = Double.doubleToLongBits(Double.MAX_VALUE);
    return Double.longBitsToDouble(Math.max(0, Math.min(greatest, bits)));
  }

  /** Writes the contents of a list with tag 11. */
  void contents(int c, RecordsRandomNumbers numbers) {
    int base = draft.field(0, 2);
    int most = ColumnsDoubles.mostExponent(base);
    long[] mantissas = new long[c];
    long[] heads = new long[c];
    for (int i = 0; i < c; i++) {
      Row row = row(base, most);
      int e = Math.max(-most, Math.min(most, row.e()));
      mantissas[i] = random.nextBoolean() ? row.mantissa() : -row.mantissa();
      heads[i] = 2L * (draft.slips() ? draft.pick(List.of(-most - 1, most + 1)) : e);
      heads[i] += random.nextInt(2);
    }
    draft.out.u8(base);
    numbers.exactly(mantissas);
    numbers.exactly(heads);
    numbers.exactly(random.ints(c, 0, 4).mapToLong(i -> i == 0 ? draft.anyNumber() : 0).toArray());
  }

  private Row row(int base, int most) {
    return switch (random.nextInt(5)) {
      case 0 -> new Row(draft.anyNumber(), draft.pick(List.of(-most, 0, most)));
      case 1 -> new Row(tie(), base == 0 ? exponent(-most, most) : 0);
      case 2, 3 -> base == 0 ? new Row(tie(), exponent(-most, most)) : nearlyTied(base);
      default -> new Row(digits(), exponent(-most, most));
    };
  }

  /** An integer halfway between two doubles or two floats, or one beside it. */
  private long tie() {
    int precision = random.nextBoolean() ? 53 : 24;
    long odd = random.nextLong(1L << precision, 2L << precision) | 1;
    return (odd << random.nextInt(63 - precision)) + random.nextInt(-1, 2);
  }

  /** The middle between two doubles or two floats, cut to a mantissa of up to 19 digits. */
  private Row nearlyTied(int base) {
    double value = magnitude();
    float single = Math.min(Float.MAX_VALUE, (float) value);
    BigDecimal low = new BigDecimal(base == 1 ? value : single);
    BigDecimal unit = new BigDecimal(base == 1 ? Math.ulp(value) : Math.ulp(single));
    BigDecimal middle = low.add(unit.multiply(new BigDecimal("0.5")));
    RoundingMode mode = random.nextBoolean() ? RoundingMode.UP : RoundingMode.DOWN;
    BigDecimal cut = middle.round(new MathContext(random.nextInt(16, 20), mode));
    if (cut.unscaledValue().bitLength() > 63) {
      cut = middle.round(new MathContext(18, mode));
    }
    return new Row(cut.unscaledValue().longValueExact(), -cut.scale());
  }

  Pen notation() {
    int rounding = draft.field(0, 4);
    Pen out = new Pen().u8(rounding);
    if (rounding >= 2) {
      out.u8(rounding == 4 ? draft.field(0, 30) : draft.field(1, 19));
    }
    out.u8(random.nextInt(256)).u8(draft.field(0, 30)).u8(draft.field(0, 31));
    out.u8(places()).u8(draft.field(0, 1)).u8(places());
    return out.u8(random.nextInt(256)).u8(draft.field(0, 1)).u8(draft.field(1, 3));
  }

  private int places() {
    return random.nextBoolean() ? random.nextInt(2) : draft.field(0, 30);
  }

  /** A number of 1 to 19 digits, which are now and then all nines. */
  private long digits() {
    int count = random.nextInt(1, 20);
    long end = count == 19 ? Long.MAX_VALUE : RecordsTerms.powerOfTen(count);
    return random.nextInt(8) == 0 ? end - 1 : random.nextLong(end);
  }

  /** Mostly a small one, where decoders have their fast paths. */
  private int exponent(int least, int most) {
    return random.nextInt(3) == 0 ? random.nextInt(least, most + 1) : random.nextInt(-32, 33);
  }

  private static double decimal(long digits, int exponent) {
    return ColumnsDoubles.nearest(BigDecimal.valueOf(digits, -exponent));
  }
}
