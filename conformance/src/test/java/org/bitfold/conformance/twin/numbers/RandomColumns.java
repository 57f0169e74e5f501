package org.bitfold.conformance.twin.numbers;

import java.util.Arrays;
import java.util.Random;
import org.bitfold.conformance.made.Pen;
import org.bitfold.conformance.twin.Content;

/** Writes valid trees of steps with no regard for sense, and with extremes wherever they fit. */
public final class RandomColumns {
  private static final long[] EXTREMES = {0, 1, -1, Long.MIN_VALUE, Long.MAX_VALUE, 1L << 31};
  private static final double[] DOUBLES = {
    0, -0.0, 1, -10, 0.1, 1e-42, 1e38, Double.MIN_VALUE, Double.MAX_VALUE, Double.NEGATIVE_INFINITY
  };
  private static final long NAN_WITH_PAYLOAD = 0xFFF4_0000_0000_1729L;

  private final Random random;
  private final Pen out;
  private int predictedLeft;

  public RandomColumns(Random random, int records, Pen out) {
    predictedLeft = 2 * records;
    this.random = random;
    this.out = out;
  }

  /** A depth of up to 4 keeps a field within its 64 steps. */
  public void column(int c, int depth) {
    if (c == 0) {
      return;
    }
    Step step = Step.BY_CODE.get(random.nextInt(depth == 0 ? 2 : 10));
    if ((step == Step.DIFFERENCES && c == 1) || (step == Step.PREDICTED && c > predictedLeft)) {
      step = Step.CONSTANT;
    }
    out.varint(Step.BY_CODE.indexOf(step));
    switch (step) {
      case CONSTANT -> out.number(anyNumber());
      case TOKENS -> tokens(c);
      case MULTIPLES -> {
        out.number(anyNumber()).number(anyNumber());
        column(c, depth - 1);
      }
      case DIFFERENCES -> {
        int lag = random.nextInt(1, c);
        out.varint(lag);
        column(lag, depth - 1);
        column(c - lag, depth - 1);
      }
      case SPARSE -> sparse(c, depth - 1);
      case PACKED -> {
        int b = random.nextInt(1, 5);
        out.varint(b);
        column((c + (8 / b) - 1) / (8 / b), depth - 1);
      }
      case DICTIONARY -> {
        int k = 1 + random.nextInt(c);
        out.varint(k);
        column(k, depth - 1);
        exactly(random.longs(c, 0, k).toArray());
      }
      case SCALED -> {
        out.u8(random.nextBoolean() ? 4 : 8).bits(anyDouble(), 64).bits(anyDouble(), 64);
        column(c, depth - 1);
        column(c, depth - 1);
      }
      case FIXED_POINT -> fixedPoint(c, depth - 1);
      case PREDICTED -> frames(c);
    }
  }

  private void tokens(int c) {
    int p = random.nextInt(1, 7);
    byte[] tokens = Content.NOISE.generate(random, c);
    out.number(anyNumber()).varint(p).prefix(tokens);
    for (byte token : tokens) {
      out.bits(random.nextLong(), Math.max(0, (Byte.toUnsignedInt(token) >> (p + 1)) - 1));
    }
    out.pad();
  }

  /** Writes tokens that give these very values, for columns that may not hold just any. */
  private void exactly(long[] values) {
    Pen tokens = new Pen();
    Pen fields = new Pen();
    for (long value : values) {
      long u = value < 0 ? -1 - value : value;
      int w = Math.max(0, 62 - Long.numberOfLeadingZeros(u));
      tokens.u8((2 * ((int) (u >> w) + (2 * w))) + (value < 0 ? 1 : 0));
      fields.bits(u, w);
    }
    out.varint(Step.BY_CODE.indexOf(Step.TOKENS)).number(0).varint(1).prefix(tokens.toByteArray());
    out.bytes(fields.pad().toByteArray());
  }

  private void sparse(int c, int depth) {
    int[] places = random.ints(1 + random.nextInt(c), 0, c).distinct().sorted().toArray();
    long[] gaps = new long[places.length];
    Arrays.setAll(gaps, j -> j == 0 ? places[0] : places[j] - places[j - 1] - 1);
    out.number(anyNumber()).varint(places.length);
    column(places.length, depth);
    exactly(gaps);
  }

  private void fixedPoint(int c, int depth) {
    int s = random.nextBoolean() ? 8 << random.nextInt(4) : random.nextInt(8, 65);
    int exponentBits = 1 + random.nextInt(Math.min(15, s - 2));
    int f = s - 1 - exponentBits;
    int d = random.nextBoolean() ? f + 1 : 1 + random.nextInt(f);
    int top = random.nextInt(1 << exponentBits);
    long[] y = new long[c];
    Pen fields = new Pen();
    for (int i = 0; i < c; i++) {
      if (random.nextInt(5) > 0) {
        int w = random.nextInt(Math.min(d, top + 1));
        long magnitude = (random.nextLong() | Long.MIN_VALUE) >>> (64 - (d - w));
        y[i] = random.nextBoolean() ? magnitude : -magnitude;
        fields.bits(random.nextLong(), w);
      }
    }
    out.varint(s).varint(f).varint(d).varint(top);
    out.bits(fields.pad().size(), 32).bytes(fields.toByteArray());
    exactly(y);
    column((int) Arrays.stream(y).filter(each -> each == 0).count(), depth);
  }

  /** Any number of channels that divides the values, with constant planes or fast ones. */
  private void frames(int c) {
    predictedLeft -= c;
    int channels;
    do {
      channels = random.nextInt(1, 9);
    } while (c % channels != 0);
    int count = c / channels;
    int width = random.nextInt(6);
    out.u8((channels - 1) | (3 << 3) | (random.nextInt(4) << 5));
    out.varint(width).varint(count).varint(random.nextInt(Math.max(1, width)));
    out.varint(2L * random.nextInt(1, 6));
    // From a second group of errors on, the streams would depend on the errors before.
    boolean firstIsCoded = count <= 8;
    for (int plane = 0; plane < channels; plane++) {
      out.varint(random.nextLong(1L << 32));
      out.varint(plane == 0 && firstIsCoded ? random.nextInt(1, 1 << 30) : 0);
    }
    out.u8(0);
    if (firstIsCoded) {
      byte[] errors = new byte[count];
      for (int i = 0; i < count; i++) {
        errors[i] = (byte) random.nextInt(255);
      }
      out.varint(1).prefix(new byte[] {1}).varint(count).prefix(errors);
      out.bytes(new byte[14]).varint(0);
    }
  }

  private long anyNumber() {
    return random.nextInt(3) == 0
        ? EXTREMES[random.nextInt(EXTREMES.length)]
        : random.nextLong() >> random.nextInt(64);
  }

  private long anyDouble() {
    return switch (random.nextInt(8)) {
      case 0 -> NAN_WITH_PAYLOAD;
      case 1 -> random.nextLong();
      case 2, 3, 4 -> Double.doubleToLongBits(random.nextGaussian());
      default -> Double.doubleToLongBits(DOUBLES[random.nextInt(DOUBLES.length)]);
    };
  }
}
