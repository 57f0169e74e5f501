package org.bitfold.internal.records.write;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Operand;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.RowPredictor;
import org.bitfold.internal.records.format.RowPredictor.Keyed;
import org.bitfold.internal.records.format.RowPredictor.Scaled;
import org.bitfold.internal.records.format.Tag;
import org.bitfold.internal.records.format.TokenCode;
import org.jspecify.annotations.Nullable;

/** The plans for one list of numbers, ranked by their estimated cost on a sample of its rows. */
final class Ranking {
  /** The approximate cost of a list's header, in bits. */
  static final int LIST_BITS = 90;

  /** A value with a greater share than this has under one bit of information. */
  static final double MAJORITY = 0.5;

  /** A step takes time to decode, so each pass is charged this many bits a value. */
  private static final double PASS_BITS = 0.04;

  /** Each pass is also charged this share of the plan's bits. */
  private static final double PASS_SHARE = 0.05;

  /** A keyed prediction is charged as this many passes. */
  private static final int KEYED_PASSES = 3;

  /** Fewer missed values than this are too few to estimate their cost from. */
  private static final int MIN_MISSES = 8;

  /** Each is then assumed to cost at least this share of the bits of the list's range. */
  private static final double RARE_MISS_COST = 0.7;

  /** A predictor that misses this share of the sample, or more, is not considered for runs. */
  private static final double MAX_MISSED = 7 / 8.0;

  /** Added to a count of misses, since a list may have some that its sample lacks. */
  private static final double UNSEEN_MISSES = 0.25;

  final Longs list;
  final ValueRange range;
  final RowSample sample;
  final boolean isHasty;

  /** The sample's rows. The array is shared, and holds them only while this list is planned. */
  final int[] rows;

  /** The values to be weighed next. */
  final long[] judged;

  final Estimator estimator;
  final List<ListPlan> plans = new ArrayList<>();

  /** What a value costs without a prediction. */
  double unpredictedBits;

  private final int number;
  private final double haste;

  /** {@code number} is the list's own number in its frame. */
  Ranking(Longs list, ValueRange range, int number, Search search, Estimator estimator) {
    this.list = list;
    this.range = range;
    this.estimator = estimator;
    judged = estimator.sample;
    sample = RowSample.of(list.count(), search.maxSample());
    isHasty = search.isHasty();
    rows = sample.listRows(estimator.rows);
    this.number = number;
    haste = search.haste();
  }

  double bestBits() {
    return plans.get(0).bits();
  }

  Operand own(int lag) {
    return new Operand(list, number, lag);
  }

  /**
   * Returns the prediction for the first row. For dictionary indices it is wrong on purpose, so
   * that the list of missed values also starts with 0.
   */
  long start() {
    return range.firstSight() ? -1 : list.get(0);
  }

  /** Returns a predictor that gives an operand as it is. */
  Scaled copyOf(Operand operand) {
    return new Scaled(start(), operand, 1, 0);
  }

  /**
   * Adds a plan. {@code moreLists} is the number of list headers that it adds to a plain coding.
   */
  void add(Tag tag, @Nullable Object aid, double bits, int moreLists) {
    double passes = tag == Tag.TOKENS ? 0 : aid instanceof Keyed ? KEYED_PASSES : 1;
    double toll = passes * haste * (PASS_BITS + PASS_SHARE * bits);
    double total = bits + toll + (double) moreLists * LIST_BITS / list.count();
    int at = plans.size();
    while (at > 0 && plans.get(at - 1).bits() > total) {
      at--;
    }
    plans.add(at, new ListPlan(tag, aid, total));
  }

  /** Estimates the bits for each value of a list with the same rows. */
  double bitsOf(Longs values) {
    for (int i = 0; i < sample.size(); i++) {
      judged[i] = values.get(rows[i]);
    }
    return estimator.bits(sample.size());
  }

  /**
   * Returns how many more lists the last estimate needs. Under a bit a value takes runs and misses.
   */
  int listsForRuns() {
    return estimator.commonestShare() > MAJORITY ? 2 : 0;
  }

  /** A quick stand-in for an estimate: the bits by which differences change from row to row. */
  long roughness(Scaled predictor) {
    long sum = 0;
    long last = 0;
    for (int i = 0; i < sample.size(); i += 2) {
      long difference = list.get(rows[i]) - predictor.predict(rows[i]);
      sum += PayloadLimits.bits(Math.abs(difference - last));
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
  void addDifference(RowPredictor predictor, int size) {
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
  void addMatch(RowPredictor predictor, int misses, int size) {
    if (misses >= MAX_MISSED * size) {
      return;
    }
    double share = (misses + UNSEEN_MISSES) / size;
    double each;
    if (misses < MIN_MISSES) {
      each = Math.max(unpredictedBits, RARE_MISS_COST * range.width());
    } else if (range.isBelow(TokenCode.TOKENS)) {
      each = estimator.bits(misses);
    } else {
      // The missed values get a step of their own, which gains less the fewer they are.
      each = Math.min(estimator.bits(misses), unpredictedBits / Math.sqrt(share));
    }
    add(Tag.MATCH, predictor, Estimator.flagBits(misses, size) + share * each, 2);
  }
}
