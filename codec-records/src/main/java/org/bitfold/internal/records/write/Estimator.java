package org.bitfold.internal.records.write;

import java.util.Arrays;
import org.bitfold.internal.entropy.Log2;
import org.bitfold.internal.records.format.CodeScale;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.TokenCode;

/** Estimates from a sample how many bits a value takes as a token and plain bits. */
final class Estimator {
  /** Coarse, so that a small sample fills its tokens. */
  private static final TokenCode CODE = new TokenCode(3, 1);

  /**
   * The entropy of a sample is below that of its list, by about this many bits for each distinct
   * token.
   */
  private static final double BIAS = 0.9;

  /** The median of this many values stands in for that of the sample. */
  private static final int MEDIAN_OF = 9;

  private final int[] counts = new int[TokenCode.TOKENS];
  private final long[] few = new long[MEDIAN_OF];

  /** The values to be judged. */
  final long[] sample;

  /** The rows from which they come. */
  final int[] rows;

  private long commonest;
  private double commonestShare;

  Estimator(int maxSample) {
    sample = new long[maxSample];
    rows = new int[maxSample];
  }

  static long memory(int maxSample) {
    return (long) (Long.BYTES + Integer.BYTES) * maxSample;
  }

  /**
   * Returns the entropy of a flag that is set in {@code hits} of {@code total} cases. A quarter is
   * added to both counts, so that neither outcome is impossible, and the logarithms are taken of
   * four times the counts, which are integers.
   */
  static double flagBits(int hits, int total) {
    double share = (hits + 0.25) / (total + 0.5);
    return log2(4 * total + 2)
        - share * log2(4 * hits + 1)
        - (1 - share) * log2(4 * (total - hits) + 1);
  }

  static double log2(int value) {
    return (double) Log2.of(value) / Log2.ONE;
  }

  /** Returns the entropy of the first {@code size} values of {@link #sample}, in bits a value. */
  double bits(int size) {
    long min = Long.MAX_VALUE;
    long max = Long.MIN_VALUE;
    for (int i = 0; i < size; i++) {
      min = Math.min(min, sample[i]);
      max = Math.max(max, sample[i]);
    }
    long step = 0;
    for (int i = 0; i < size && step != 1 && max - min > 0; i++) {
      step = ValueRange.commonDivisor(sample[i] - min, step);
    }
    // A few values may share a divisor by chance.
    step = size < MEDIAN_OF ? 1 : Math.max(1, step);
    boolean direct = max - min >= 0 && (max - min) / step < Math.min(counts.length, size / 2 + 2);
    CodeScale scale = new CodeScale(direct ? min : median(size), step, !direct);
    long plainBits = 0;
    int tokens = direct ? (int) scale.code(max) + 1 : CODE.tokens();
    if (direct) {
      for (int i = 0; i < size; i++) {
        counts[(int) scale.code(sample[i])]++;
      }
    } else {
      for (int i = 0; i < size; i++) {
        long code = scale.code(sample[i]);
        counts[CODE.token(code)]++;
        plainBits +=
            code >>> CODE.direct() == 0 ? 0 : PayloadLimits.bits(code) - 1 - CODE.mantissa();
      }
    }
    return (plainBits + entropy(tokens, size, scale, direct)) / size;
  }

  private double entropy(int tokens, int size, CodeScale scale, boolean direct) {
    long sum = 0;
    int present = 0;
    int top = 0;
    int topCount = 0;
    for (int token = 0; token < tokens; token++) {
      int count = counts[token];
      if (count != 0) {
        counts[token] = 0;
        sum += (long) count * Log2.of(count);
        present++;
        if (count > topCount && (direct || CODE.plainBits(token) == 0)) {
          top = token;
          topCount = count;
        }
      }
    }
    commonest = scale.value(top);
    commonestShare = (double) topCount / size;
    return size * log2(size) - (double) sum / Log2.ONE + BIAS * (present - 1);
  }

  /** Returns the value that was most common in the last sample, if any was common. */
  long commonest() {
    return commonest;
  }

  double commonestShare() {
    return commonestShare;
  }

  /** Returns a value near the middle of the sample's values. */
  long median(int size) {
    int count = Math.min(size, MEDIAN_OF);
    for (int i = 0; i < count; i++) {
      few[i] = sample[RowSample.middleOfPart(i, count, size)];
    }
    Arrays.sort(few, 0, count);
    return few[count / 2];
  }
}
