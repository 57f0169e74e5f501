package org.bitfold.predictive.numbers;

import java.io.IOException;
import java.util.List;

/** Chooses the steps for whole numbers, from samples, and writes them. */
final class IntegerPlanner {
  /** Differences must save this many bits a value. */
  private static final double MIN_GAIN = 0.1;

  /** Fitted prediction is slower, and must save this share of what differences take. */
  private static final double MIN_PREDICTED_GAIN = 0.01;

  /** The strong path saves about this share of what the fast path takes. */
  private static final double STRONG_GAIN = 0.04;

  /** Prediction spends about a bit on each value at least, so cheaper columns do not use it. */
  private static final double MIN_PREDICTED_COST = 1.5;

  /** A prefix code wastes over a tenth of a bit on each value once one is this common. */
  private static final double COMMON = 0.65;

  /** Shorter columns do not repay a second code. */
  private static final int MIN_SPLIT_COUNT = 64;

  /** Values of at most this many bits are packed several to a byte. */
  private static final int MAX_PACKED_BITS = 2;

  /** Prediction works in 32 bits. Values that span half of that range leave room for sums. */
  private static final long MAX_PREDICTED_RANGE = 1L << 31;

  private final ColumnWriter writer;
  private final Costs costs;
  private final PredictedStep predicted;
  private final boolean strong;
  private final long[] sampled = new long[Costs.SAMPLE];
  private final long[] sampledAbove = new long[Costs.SAMPLE];

  IntegerPlanner(ColumnWriter writer, Costs costs, boolean strong) {
    this.writer = writer;
    this.costs = costs;
    this.strong = strong;
    predicted = new PredictedStep(strong, writer.prefix());
  }

  static long memory(boolean strong, int count) {
    return 2L * Long.BYTES * Costs.SAMPLE + PredictedStep.encoderMemory(strong, count);
  }

  /** Writes numbers that may follow from their neighbours. */
  void writeSeries(Column column, Neighbours neighbours) throws IOException {
    writer.write(column, () -> chooseForSeries(column, neighbours, true));
  }

  /** Writes numbers that have nothing to do with their neighbours. */
  void writeUnordered(Column column) throws IOException {
    writer.write(column, () -> chooseForUnordered(column, true));
  }

  void chooseForSeries(Column column, Neighbours neighbours, boolean mayPredict)
      throws IOException {
    MultiplesStep multiples = MultiplesStep.of(column);
    if (multiples.step() > 1 && column.count() > 2) {
      multiples.write(column, writer);
      writer.write(column, () -> chooseForSeries(column, neighbours, mayPredict));
      return;
    }
    Column sample = Costs.sample(column, neighbours.channels(), sampled);
    double alone = costs.ofValues(sample);
    double along = costs.ofSeries(sample, neighbours.channels());
    double across = costAcrossRows(column, neighbours);
    double least = Math.min(along, across);
    if (least > alone - MIN_GAIN) {
      chooseForUnordered(column, true);
    } else if (mayPredict
        && least > MIN_PREDICTED_COST
        && predictionPays(column, neighbours)
        && writer.claimPredicted(column.count())) {
      writePredicted(column, neighbours);
    } else {
      int lag =
          across < along - MIN_GAIN || along > alone - MIN_GAIN
              ? neighbours.rowLag(column.count())
              : neighbours.channels();
      Neighbours left =
          lag == neighbours.channels() ? neighbours : new Neighbours(neighbours.channels(), 0);
      DifferencesStep.write(column, lag, writer);
      for (Column part : List.of(column.first(lag), column.after(lag))) {
        writer.write(part, () -> chooseForSeries(part, left, false));
      }
    }
  }

  /** Returns the cost of the differences from the row above. */
  private double costAcrossRows(Column column, Neighbours neighbours) {
    int lag = neighbours.rowLag(column.count());
    if (lag == 0) {
      return Double.MAX_VALUE;
    }
    Column below = Costs.sample(column.after(lag), neighbours.channels(), sampled);
    Costs.sample(column.first(column.count() - lag), neighbours.channels(), sampledAbove);
    for (int i = 0; i < below.count(); i++) {
      sampled[i] -= sampledAbove[i];
    }
    return costs.ofSeries(below, neighbours.channels());
  }

  private boolean predictionPays(Column column, Neighbours neighbours) throws IOException {
    if (column.count() < PredictedStep.MIN_COUNT
        || column.count() % neighbours.channels() != 0
        || Long.compareUnsigned(column.max() - column.min(), MAX_PREDICTED_RANGE) >= 0) {
      return false;
    }
    Column part = PredictedStep.trialPart(column, neighbours);
    double along =
        costs.ofSeries(Costs.sample(part, neighbours.channels(), sampled), neighbours.channels());
    double byDifferences = Math.min(along, costAcrossRows(part, neighbours));
    double gain = strong ? STRONG_GAIN : -MIN_PREDICTED_GAIN;
    return predicted.cost(part, neighbours) < (1 + gain) * byDifferences;
  }

  private void writePredicted(Column column, Neighbours neighbours) throws IOException {
    long min = column.min();
    long max = column.max();
    if (min == (int) min && max == (int) max) {
      predicted.write(column, neighbours, writer);
    } else {
      new MultiplesStep(min + (max - min) / 2, 1).write(column, writer);
      writer.write(column, () -> predicted.write(column, neighbours, writer));
    }
  }

  private void chooseForUnordered(Column column, boolean mayPack) throws IOException {
    long median = costs.median(column);
    if (column.count() < MIN_SPLIT_COUNT) {
      TokensStep.write(column, median, writer);
      return;
    }
    long min = column.min();
    int bits = Wide.bits(column.max() - min);
    if (mayPack && bits <= MAX_PACKED_BITS && min != 0) {
      new MultiplesStep(min, 1).write(column, writer);
      writeUnordered(column);
    } else if (mayPack && bits <= MAX_PACKED_BITS) {
      Column groups = PackedStep.write(column, bits, writer);
      writer.write(groups, () -> chooseForUnordered(groups, false));
    } else if (share(column, median) >= COMMON) {
      // A value that is this common is also the median.
      Column gaps = SparseStep.write(column, median, writer);
      writeUnordered(column.first(gaps.count()));
      writeUnordered(gaps);
    } else {
      TokensStep.write(column, median, writer);
    }
  }

  private static double share(Column column, long value) {
    int count = 0;
    for (int i = 0; i < column.count(); i++) {
      count += column.get(i) == value ? 1 : 0;
    }
    return (double) count / column.count();
  }
}
