package org.bitfold.predictive.numbers;

import java.io.IOException;

/**
 * Chooses, from samples, the first steps for a field: those that turn its bits into whole numbers
 * for an {@link IntegerPlanner}.
 */
final class FieldPlanner {
  /** A step that splits a column must save this share of the bits. */
  private static final double MIN_GAIN = 0.02;

  /** With up to this many entries, every index has a token of its own, whatever their order. */
  private static final int SMALL_DICTIONARY = 256;

  /** What a dictionary's own steps and code take, in bits. */
  private static final int DICTIONARY_OVERHEAD = 160;

  /** A float's integer keeps this many bits of noise, so that it fits in 32 bits for prediction. */
  private static final int KEPT_NOISE = 12;

  /** Only floats with more digits than this move the rest of their noise to plain bits. */
  private static final int MAX_KEPT_DIGITS = 30;

  // Taking out the commonest value is tried if it occurs this often in the sample, and is at least
  // one value in so many.
  private static final int MIN_COMMON_COUNT = 4;
  private static final int MIN_COMMON_ONE_IN = 64;

  /** If a larger share of a sample is distinct, the column has too many values for a dictionary. */
  private static final double MAX_DISTINCT_SHARE = 0.98;

  /** A field this cheap is nearly constant, and would seem to repeat at any distance. */
  private static final double MIN_PERIODIC_COST = 2;

  private final ColumnWriter writer;
  private final Costs costs;
  private final ScaleSearch scales;
  private final IntegerPlanner integers;
  private final DictionaryStep dictionary = new DictionaryStep();
  private final long[] sampled = new long[Costs.SAMPLE];
  private final long[] derived = new long[Costs.SAMPLE];
  private final Distinct distinct = new Distinct();

  FieldPlanner(ColumnWriter writer, Costs costs, ScaleSearch scales, boolean strong) {
    this.writer = writer;
    this.costs = costs;
    this.scales = scales;
    integers = new IntegerPlanner(writer, costs, strong);
  }

  static long memory(boolean strong, int count) {
    return 2L * Long.BYTES * Costs.SAMPLE
        + Distinct.MEMORY
        + DictionaryStep.memory(count)
        + IntegerPlanner.memory(strong, count);
  }

  /** Writes a column, ignoring all but the low {@code bytes} bytes of each value. */
  void write(Column column, int bytes, Neighbours neighbours) throws IOException {
    // Values that differ only in their high bytes must be seen to be equal.
    column.extend(bytes, true);
    writer.write(column, () -> choose(column, bytes, neighbours));
  }

  private void choose(Column column, int bytes, Neighbours neighbours) throws IOException {
    Reading reading = read(column, bytes, neighbours);
    Column sample = Costs.sample(column, neighbours.channels(), sampled);
    distinct.count(sample);
    long commonest = distinct.commonest();
    double sparseCost = sparseCost(sample, bytes);
    double toBeat = (1 - MIN_GAIN) * reading.cost();
    boolean nearlyConstant =
        reading.cost() < MIN_PERIODIC_COST || distinct.commonestCount() > sample.count() / 2;
    int period = nearlyConstant ? 0 : DifferencesStep.period(column);
    if (period > 0) {
      DifferencesStep.write(column, period, writer);
      write(column.first(period), bytes, neighbours);
      integers.writeUnordered(column.after(period));
      return;
    }
    if (tryDictionary(column, sample, bytes, neighbours, reading, Math.min(toBeat, sparseCost))) {
      return;
    }
    if (sparseCost < toBeat) {
      Column gaps = SparseStep.write(column, commonest, writer);
      write(column.first(gaps.count()), bytes, Neighbours.SERIES);
      integers.writeUnordered(gaps);
    } else {
      writeAs(reading, column, neighbours);
    }
  }

  /** Returns the cheapest reading, and sign-extends or zero-extends the values to match it. */
  private Reading read(Column column, int bytes, Neighbours neighbours) {
    Column sample = Costs.sample(column, neighbours.channels(), sampled);
    Reading reading = Reading.of(sample, bytes, neighbours.channels(), costs, scales);
    column.extend(bytes, reading.signed());
    return reading;
  }

  private void writeAs(Reading reading, Column column, Neighbours neighbours) throws IOException {
    FloatForm form = reading.floats();
    if (form == null) {
      integers.chooseForSeries(column, neighbours, true);
      return;
    }
    if (form instanceof FixedPointStep fixed) {
      Column wholes = costs.map(Costs.sample(column, neighbours.channels(), sampled), fixed::whole);
      double noise = costs.ofSeries(wholes, neighbours.channels());
      boolean predictable = noise < costs.ofValues(wholes) - 1;
      form =
          fixed.fit(
              column,
              predictable && fixed.digits() > MAX_KEPT_DIGITS
                  ? Math.max(0, (int) noise - KEPT_NOISE)
                  : 0);
    }
    Column rest = form.write(column, writer);
    integers.writeSeries(column, neighbours);
    integers.writeUnordered(rest);
  }

  /** Returns the cost if the commonest value, such as 0 or NaN, is taken out first. */
  private double sparseCost(Column sample, int bytes) {
    int common = distinct.commonestCount();
    if (common < Math.max(MIN_COMMON_COUNT, sample.count() / MIN_COMMON_ONE_IN)
        || distinct.size() <= 2) {
      return Double.MAX_VALUE;
    }
    int count = 0;
    for (int i = 0; i < sample.count(); i++) {
      derived[count] = sample.get(i);
      count += sample.get(i) == distinct.commonest() ? 0 : 1;
    }
    double others = Reading.of(new Column(derived, 0, count), bytes, 1, costs, scales).cost();
    return Costs.entropy(new int[] {common, count}, 2, sample.count())
        + others * count / sample.count();
  }

  /** Writes the column with a dictionary, if that costs less than a limit. */
  private boolean tryDictionary(
      Column column, Column sample, int bytes, Neighbours neighbours, Reading reading, double limit)
      throws IOException {
    if (distinct.size() > MAX_DISTINCT_SHARE * sample.count()
        || bytes == 1
        || !dictionary.collect(column)) {
      return false;
    }
    Column table = writer.spare(dictionary.size());
    boolean floats = reading.floats() != null;
    dictionary.sortBySize(table, floats);
    double entryCost = Reading.of(Costs.sample(table, 1, derived), bytes, 1, costs, scales).cost();
    double overhead = (entryCost * table.count() + DICTIONARY_OVERHEAD) / column.count();
    Column indexes = costs.map(sample, value -> value);
    dictionary.index(indexes, table);
    double bySize = overhead + costs.ofSeries(indexes, neighbours.channels());
    double byFrequency = overhead + dictionary.entropy(column.count());
    if (table.count() > SMALL_DICTIONARY) {
      // An unsorted table costs about log2 of its size more for each entry.
      byFrequency += (double) table.count() * Wide.bits(table.count()) / column.count();
    }
    if (Math.min(bySize, byFrequency) >= limit) {
      return false;
    }
    if (byFrequency < bySize && table.count() > SMALL_DICTIONARY) {
      dictionary.sortByFrequency(table);
    }
    dictionary.index(column, table);
    writer.begin(Step.DICTIONARY).writeVarint(table.count());
    writer.write(
        table, () -> writeAs(read(table, bytes, Neighbours.SERIES), table, Neighbours.SERIES));
    integers.writeSeries(column, neighbours);
    return true;
  }
}
