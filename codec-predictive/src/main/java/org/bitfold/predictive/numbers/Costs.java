package org.bitfold.predictive.numbers;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import org.bitfold.internal.entropy.Log2;

/** Estimates, from samples, the bits that each value of a column takes. */
final class Costs {
  /** The most values in a sample. */
  static final int SAMPLE = 1024;

  /** The precision of the {@link TokensStep} that estimates count. */
  private static final int PRECISION = 2;

  /** At that precision, the token of every 64-bit distance is below this. */
  private static final int TOKENS = 512;

  static final int MEMORY = 2 * SAMPLE * Long.BYTES + (3 * TOKENS + 1) * Integer.BYTES;

  /** A sample is this many runs of neighbours, so that it shows their differences. */
  private static final int RUNS = 8;

  /** The most times that differences are taken of differences. */
  private static final int MAX_ORDER = 6;

  /** Differences are estimated only if more than this many lags of values are left. */
  private static final int MIN_LAGS = 8;

  /** The median is estimated from this many evenly spaced values. */
  private static final int MEDIAN_PICKS = 15;

  /**
   * A sample's entropy falls short of the true one by about this many bits for each token in it.
   */
  private static final double TOKEN_BIAS = 0.72;

  /** By token. All are 0 between calls. */
  private final int[] counts = new int[TOKENS];

  private final int[] usedTokens = new int[TOKENS + 1];
  private final int[] usedCounts = new int[TOKENS];
  private final long[] mapped = new long[SAMPLE];
  private final long[] differences = new long[SAMPLE];
  private final long[] picks = new long[MEDIAN_PICKS];

  /** Fills an array with a sample. Each run starts at a multiple of the channels. */
  static Column sample(Column column, int channels, long[] target) {
    if (column.count() <= SAMPLE) {
      System.arraycopy(column.values(), column.from(), target, 0, column.count());
      return new Column(target, 0, column.count());
    }
    int run = SAMPLE / RUNS / channels * channels;
    int spacing = column.count() / RUNS;
    for (int i = 0; i < RUNS; i++) {
      int start = (i * spacing + (spacing - run) / 2) / channels * channels;
      System.arraycopy(column.values(), column.from() + start, target, i * run, run);
    }
    return new Column(target, 0, RUNS * run);
  }

  /** Returns a changed copy of a sample, which the next call overwrites. */
  Column map(Column sample, LongUnaryOperator change) {
    for (int i = 0; i < sample.count(); i++) {
      mapped[i] = change.applyAsLong(sample.get(i));
    }
    return new Column(mapped, 0, sample.count());
  }

  /** Returns about the middle value. */
  long median(Column column) {
    for (int i = 0; i < picks.length; i++) {
      picks[i] = column.get(column.count() * (2 * i + 1) / (2 * picks.length));
    }
    Arrays.sort(picks);
    return picks[picks.length / 2];
  }

  /** Returns the cost of values that are each coded alone. */
  double ofValues(Column sample) {
    long centre = median(sample);
    long all = 0;
    for (int i = 0; i < sample.count(); i++) {
      all |= sample.get(i) - centre;
    }
    if (all == 0) {
      return 0;
    }
    int zeros = Long.numberOfTrailingZeros(all);
    long plainBits = 0;
    int used = 0;
    for (int i = 0; i < sample.count(); i++) {
      long distance = (sample.get(i) - centre) >> zeros;
      int token = TokensStep.token(distance, PRECISION);
      usedTokens[used] = token;
      used += counts[token]++ == 0 ? 1 : 0;
      plainBits += TokensStep.plainBits(TokensStep.magnitude(distance), PRECISION);
    }
    // A sample has few of the tokens, so only those are summed and cleared.
    for (int i = 0; i < used; i++) {
      usedCounts[i] = counts[usedTokens[i]];
      counts[usedTokens[i]] = 0;
    }
    return entropy(usedCounts, used, sample.count())
        + (plainBits + TOKEN_BIAS * used) / sample.count();
  }

  /** Returns the least cost of the values and of their differences of each order. */
  double ofSeries(Column sample, int lag) {
    double least = ofValues(sample);
    System.arraycopy(sample.values(), sample.from(), differences, 0, sample.count());
    Column rest = new Column(differences, 0, sample.count());
    for (int order = 1; order <= MAX_ORDER && rest.count() > MIN_LAGS * lag; order++) {
      DifferencesStep.take(rest, lag);
      rest = rest.after(lag);
      double cost = ofValues(rest);
      if (cost >= least) {
        break;
      }
      least = cost;
    }
    return least;
  }

  /** Returns the entropy in bits per symbol, from the first {@code length} counts. */
  static double entropy(int[] counts, int length, int total) {
    long bits = 0;
    int logTotal = Log2.of(total);
    for (int i = 0; i < length; i++) {
      bits += counts[i] == 0 ? 0 : (long) counts[i] * (logTotal - Log2.of(counts[i]));
    }
    return (double) bits / Log2.ONE / total;
  }
}
