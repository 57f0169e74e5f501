package org.bitfold.conformance.twin.numbers;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.LongStream;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.entropy.PrefixTwin;
import org.bitfold.conformance.twin.predictive.FramesTwin;

/** The steps of one field of {@code numbers}, with the page's letters for names. */
final class ColumnTwin {
  private final Cursor in;
  private final Set<Step> stepsMet;
  private final int r;
  private int steps;
  private int chain;
  private int predicted;

  ColumnTwin(Cursor in, int r, Set<Step> stepsMet) {
    this.in = in;
    this.r = r;
    this.stepsMet = stepsMet;
  }

  long[] column(int c) {
    if (c == 0) {
      return new long[0];
    }
    rejectIf(++steps > 64, "a field has more than 64 steps");
    rejectIf(++chain > 12, "more than 12 steps lie within each other");
    Step step = Step.BY_CODE.get(in.varint(0, 9, "a step's code"));
    stepsMet.add(step);
    long[] x =
        switch (step) {
          case CONSTANT -> repeat(number(), c);
          case TOKENS -> tokens(c);
          case MULTIPLES -> multiples(c);
          case DIFFERENCES -> differences(c);
          case SPARSE -> sparse(c);
          case PACKED -> packed(c);
          case DICTIONARY -> dictionary(c);
          case SCALED -> scaled(c);
          case FIXED_POINT -> fixedPoint(c);
          case PREDICTED -> predicted(c);
        };
    chain--;
    return x;
  }

  private long number() {
    long folded = in.wideBits(8 * in.varint(0, 8, "a number's size"));
    return (folded & 1) == 0 ? folded >>> 1 : -(folded >>> 1) - 1;
  }

  private static long[] repeat(long value, int c) {
    return LongStream.generate(() -> value).limit(c).toArray();
  }

  private long[] tokens(int c) {
    long centre = number();
    int p = in.varint(1, 6, "the tokens' precision");
    byte[] tokens = PrefixTwin.decode(in, c);
    long[] x = new long[c];
    for (int i = 0; i < c; i++) {
      int t = Byte.toUnsignedInt(tokens[i]);
      int g = t / 2;
      int w = Math.max(0, (g >> p) - 1);
      long u = ((long) (g - (w << p)) << w) + in.wideBits(w);
      x[i] = t % 2 == 0 ? centre + u : centre - 1 - u;
    }
    in.skipPadding();
    return x;
  }

  private long[] multiples(int c) {
    long base = number();
    long step = number();
    return Arrays.stream(column(c)).map(y -> base + (step * y)).toArray();
  }

  private long[] differences(int c) {
    int l = in.varint(1, c - 1, "the lag");
    long[] x = Arrays.copyOf(column(l), c);
    long[] rest = column(c - l);
    for (int i = l; i < c; i++) {
      x[i] = rest[i - l] + x[i - l];
    }
    return x;
  }

  private long[] sparse(int c) {
    long[] x = repeat(number(), c);
    int k = in.varint(1, c, "the number of others");
    long[] others = column(k);
    long[] gaps = column(k);
    int at = 0;
    for (int j = 0; j < k; j++) {
      rejectIf(gaps[j] < 0 || gaps[j] >= c - at, "a gap is out of range");
      at += (int) gaps[j];
      x[at++] = others[j];
    }
    return x;
  }

  private long[] packed(int c) {
    int b = in.varint(1, 4, "the packed width");
    int g = 8 / b;
    long[] groups = column((c + g - 1) / g);
    long[] x = new long[c];
    Arrays.setAll(x, i -> lowBits(groups[i / g] >> (b * (i % g)), b));
    return x;
  }

  private long[] dictionary(int c) {
    int k = in.varint(1, c, "the number of entries");
    long[] entries = column(k);
    long[] indexes = column(c);
    long[] x = new long[c];
    for (int i = 0; i < c; i++) {
      rejectIf(indexes[i] < 0 || indexes[i] >= k, "an index is out of range");
      x[i] = entries[(int) indexes[i]];
    }
    return x;
  }

  private long[] scaled(int c) {
    int size = in.u8();
    rejectIf(size != 4 && size != 8, "a float has neither 4 nor 8 bytes");
    double factor = Double.longBitsToDouble(in.wideBits(64));
    double divisor = Double.longBitsToDouble(in.wideBits(64));
    long[] y = column(c);
    long[] corrections = column(c);
    long[] x = new long[c];
    for (int i = 0; i < c; i++) {
      double result = (double) y[i] * factor / divisor;
      // Unlike their raw siblings, these two give every NaN the page's bits.
      long bits =
          size == 4 ? Float.floatToIntBits((float) result) : Double.doubleToLongBits(result);
      x[i] = bits + corrections[i];
    }
    return x;
  }

  private long[] fixedPoint(int c) {
    int s = in.varint(8, 64, "a float's size");
    int f = in.varint(1, s, "a fraction's size");
    int exponentBits = s - 1 - f;
    rejectIf(exponentBits < 1 || exponentBits > 15, "an exponent's size is out of range");
    int d = in.varint(1, f + 1, "the number of digits");
    int top = in.varint(0, (1 << exponentBits) - 1, "the top exponent");
    Cursor fields = in.slice(in.u32());
    long[] y = column(c);
    long[] exceptions = column((int) Arrays.stream(y).filter(each -> each == 0).count());

    long[] x = new long[c];
    int nextException = 0;
    for (int i = 0; i < c; i++) {
      if (y[i] == 0) {
        x[i] = exceptions[nextException++];
        continue;
      }
      long magnitude = Math.abs(y[i]);
      int w = d - Long.toBinaryString(magnitude).length();
      rejectIf(w < 0 || w > top, "a fixed-point value is out of range");
      long sign = y[i] < 0 ? 1 : 0;
      long exponent = (long) top - w;
      long fraction = lowBits(((magnitude << w) + fields.wideBits(w)) << (f + 1 - d), f);
      x[i] = (sign << (s - 1)) | (exponent << f) | fraction;
    }
    fields.skipPadding();
    fields.expectNoSpareBytes("the bit fields of fixed point");
    return x;
  }

  private long[] predicted(int c) {
    predicted += c;
    rejectIf(predicted > 2 * r, "a field predicts more than two values a record");
    byte[] frames = FramesTwin.decodeWords(in, 4 * c);
    rejectIf(frames.length != 4 * c, "frames do not give four bytes a value");
    Cursor values = new Cursor(frames);
    long[] x = new long[c];
    for (int i = 0; i < c; i++) {
      x[i] = values.bits(32);
    }
    return x;
  }

  private static long lowBits(long value, int count) {
    return value & ((1L << count) - 1);
  }
}
