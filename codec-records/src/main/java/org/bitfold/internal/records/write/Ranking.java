package org.bitfold.internal.records.write;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.internal.records.format.Limits;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Operand;
import org.bitfold.internal.records.format.Predictor;
import org.bitfold.internal.records.format.Predictor.Keyed;
import org.bitfold.internal.records.format.Predictor.Scaled;
import org.bitfold.internal.records.format.Tag;
import org.bitfold.internal.records.format.TokenCode;
import org.jspecify.annotations.Nullable;

/** The plans for one list of numbers, ranked by what they make of a sample of its rows. */
final class Ranking {
  /** About what one more list costs before its first value. */
  static final int LIST_BITS = 90;

  /** A step takes time to undo, so it must save so many bits a value, and this share. */
  private static final double PASS_BITS = 0.04;

  private static final double PASS_SHARE = 0.05;
  private static final int KEYED_PASSES = 3;

  /** Fewer missed values than this say nothing of what such values cost. */
  private static final int MIN_MISSES = 8;

  final Longs list;
  final Range range;
  final Sample sample;

  /** The sample's rows. The array is shared, and holds them only while this list is planned. */
  final int[] rows;

  /** The values to be weighed next. */
  final long[] judged;

  final Estimator estimator;
  final List<Plan> plans = new ArrayList<>();

  /** What a value costs without a prediction. */
  double unpredictedBits;

  private final int number;
  private final double haste;

  Ranking(Workshop shop, Longs list, Range range) {
    this.list = list;
    this.range = range;
    estimator = shop.estimator;
    judged = estimator.sample;
    sample = Sample.of(list.count(), shop.search.maxSample());
    rows = sample.listRows(shop.sampleRows);
    number = shop.out.nextNumber();
    haste = shop.search.haste();
  }

  double bestBits() {
    return plans.get(0).bits();
  }

  Operand own(int lag) {
    return new Operand(list, number, lag);
  }

  /** Returns the guess for the first row. Indices miss it, so that their misses start at 0 too. */
  long start() {
    return range.firstSight() ? -1 : list.get(0);
  }

  /** Returns a predictor that gives an operand as it is. */
  Scaled copyOf(Operand operand) {
    return new Scaled(start(), operand, 1, 0);
  }

  /** Adds a plan that needs so many more lists than a plain one. */
  void add(int tag, @Nullable Object aid, double bits, int moreLists) {
    double passes = tag == Tag.TOKENS ? 0 : aid instanceof Keyed ? KEYED_PASSES : 1;
    double toll = passes * haste * (PASS_BITS + PASS_SHARE * bits);
    double total = bits + toll + (double) moreLists * LIST_BITS / list.count();
    int at = plans.size();
    while (at > 0 && plans.get(at - 1).bits() > total) {
      at--;
    }
    plans.add(at, new Plan(tag, aid, total));
  }

  /** Estimates the bits for each value of a list with the same rows. */
  double bitsOf(Longs values) {
    for (int i = 0; i < sample.size(); i++) {
      judged[i] = values.get(rows[i]);
    }
    return estimator.bits(sample.size());
  }

  /** Returns the lists that the last estimate needs beyond one, to cost under a bit a value. */
  int listsForRuns() {
    return estimator.commonestShare() > 0.5 ? 2 : 0;
  }

  /** A quick stand-in for an estimate: the bits by which differences change from row to row. */
  long roughness(Scaled predictor) {
    long sum = 0;
    long last = 0;
    for (int i = 0; i < sample.size(); i += 2) {
      long difference = list.get(rows[i]) - predictor.predict(rows[i]);
      sum += Limits.bits(Math.abs(difference - last));
      last = difference;
    }
    return sum;
  }

  void weighDifference(Scaled predictor) {
    for (int i = 0; i < sample.size(); i++) {
      judged[i] = list.get(rows[i]) - predictor.predict(rows[i]);
    }
    addDifference(predictor, sample.size());
  }

  /** Takes the differences from {@link #judged}. */
  void addDifference(Predictor predictor, int size) {
    double bits = estimator.bits(size);
    add(Tag.DIFFERENCE, predictor, bits, 1 + listsForRuns());
  }

  void weighMatch(Scaled predictor) {
    int misses = 0;
    for (int i = 0; i < sample.size(); i++) {
      judged[misses] = list.get(rows[i]);
      misses += judged[misses] == predictor.predict(rows[i]) ? 0 : 1;
    }
    addMatch(predictor, misses, sample.size());
  }

  /** Takes the values that were missed from {@link #judged}. */
  void addMatch(Predictor predictor, int misses, int size) {
    if (8 * misses >= 7 * size) {
      return;
    }
    double share = (misses + 0.25) / size;
    double each;
    if (misses < MIN_MISSES) {
      each = Math.max(unpredictedBits, 0.7 * range.width());
    } else if (range.isBelow(TokenCode.TOKENS)) {
      each = estimator.bits(misses);
    } else {
      // The missed values get a step of their own, which gains less the fewer they are.
      each = Math.min(estimator.bits(misses), unpredictedBits / Math.sqrt(share));
    }
    add(Tag.MATCH, predictor, Estimator.flagBits(misses, size) + share * each, 2);
  }
}
