package org.bitfold.internal.records.write;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bitfold.internal.records.format.Arena;
import org.bitfold.internal.records.format.Arena.Scope;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Operand;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.RowPredictor;
import org.bitfold.internal.records.format.RowPredictor.Fixed;
import org.bitfold.internal.records.format.RowPredictor.Keyed;
import org.bitfold.internal.records.format.RowPredictor.Scaled;
import org.bitfold.internal.records.format.Tag;
import org.bitfold.internal.records.write.Peers.Peer;
import org.bitfold.internal.records.write.Planner.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Writes a list of numbers: applies the step that a {@link Planner} ranks best, and then writes the
 * lists that result in the same way.
 */
// The writers of all steps take the same arguments, and a scope is only opened and closed.
@SuppressWarnings({"UnusedVariable", "try"})
final class NumberWriter {
  /** How many steps may follow each other before a list is written as it is. */
  private static final int MAX_STEPS = 4;

  /** A shorter list cannot pay for a step. */
  private static final int MIN_PLANNED = 8;

  /** In haste, a shorter column gets a {@link QuickPlan}, and any other shorter list no step. */
  private static final int MIN_PLANNED_IN_HASTE = 96;

  /** A plan that is expected to cost this much more than the best is not tried. */
  private static final double HOPELESS = 1.3;

  /** About the most cells that a thorough plan and its step take for each value. */
  private static final int CELLS_TO_PLAN = 6;

  /** The most plans that are tried on a list that a column's first step produced. */
  private static final int MAX_SECOND_TRIALS = 2;

  /** Sizes that their lengths code in a byte for this many are not tried in another way. */
  private static final int VALUES_PER_BYTE_OF_GOOD_SIZES = 64;

  private interface StepWriter {
    void write(ListPlan plan, Longs list, ValueRange range, int steps) throws IOException;
  }

  /** Behind a switch, HotSpot would compile them all as one method, which takes seconds. */
  private final Map<Tag, StepWriter> writers = new EnumMap<>(Tag.class);

  private final Arena arena;
  private final FrameOutput out;
  private final Census census;
  private final Peers peers;
  private final Estimator estimator;
  private final LeafWriter leaves;
  private @Nullable ModelWriter models;
  private Search search;
  private int period;

  NumberWriter(
      int blockSize, Search search, Arena arena, FrameOutput out, Census census, Peers peers) {
    this.search = search;
    this.arena = arena;
    this.out = out;
    this.census = census;
    this.peers = peers;
    estimator = new Estimator(search.maxSample());
    leaves = new LeafWriter(out, estimator, Capacity.cells(blockSize));
    writers.put(Tag.TOKENS, this::writePlain);
    writers.put(Tag.MODELLED, this::writeModelled);
    writers.put(Tag.DIFFERENCE, this::writeDifferences);
    writers.put(Tag.MATCH, this::writeMatches);
    writers.put(Tag.MEASURED, this::writeMeasured);
    writers.put(Tag.FIRST_SIGHT, this::writeFirstSights);
    writers.put(Tag.RECENT, this::writeRecurring);
    writers.put(Tag.LOOKUP, this::writeRecurring);
    writers.put(Tag.REPEATS, this::writeRepeats);
  }

  static long memory(int blockSize, Search search) {
    return Estimator.memory(search.maxSample())
        + Math.min(Capacity.cells(blockSize), PayloadLimits.TOKEN_GROUP)
        + (search.models() ? ModelWriter.memory(blockSize) : 0);
  }

  void startBlock(int length, Search forBlock) {
    search = forBlock;
    leaves.hurry(search.isHasty());
    // The format limits a model by the length of its block.
    if (search.models() && (models == null || models.blockSize() != length)) {
      // Drop the old model first, so that the JVM need not hold both.
      models = null;
      models = new ModelWriter(length, search.contexts(), out, peers, leaves);
    }
  }

  /**
   * Writes a column's numbers, and lets later lists be predicted from them. They must therefore
   * stay in the arena. Returns the first step.
   */
  ListPlan writeColumn(Longs list) throws IOException {
    int number = out.nextNumber();
    int tagPosition = out.position();
    ValueRange range = ValueRange.of(list);
    if (range.isConstant() || list.count() < MIN_PLANNED) {
      leaves.write(list, range);
      return ListPlan.PLAIN;
    }
    if (isTooShortToPlan(list)) {
      ListPlan plan = QuickPlan.of(list, range, number);
      write(plan, list, range, 0);
      return plan;
    }
    RowSample sample = RowSample.of(list.count(), search.maxSample());
    Longs earlierRows = arena.take(sample.size());
    ListPlan best;
    try (Scope planning = arena.scope()) {
      Planner planner = planner(list, range);
      List<ListPlan> plans = planner.plans(Origin.COLUMN, true);
      earlierRows = sample.earlierRows(planner.recurrence(), earlierRows);
      best = writeBest(plans, search.trials(), list, range, MAX_STEPS);
    }
    peers.addNumbers(new Peer(list, number, tagPosition, sample.stride(), earlierRows));
    return best;
  }

  boolean isHasty() {
    return search.isHasty();
  }

  /** Says how many values a row of the next column has, if it is a matrix. */
  void expectPeriod(int values) {
    period = values;
  }

  private boolean isTooShortToPlan(Longs list) {
    return search.isHasty() && list.count() < MIN_PLANNED_IN_HASTE;
  }

  private Planner planner(Longs list, ValueRange range) {
    return new Planner(
        new Ranking(list, range, out.nextNumber(), search, estimator),
        arena,
        census,
        peers,
        period);
  }

  /** Writes a list as what last went with the same lengths, unless another step is shorter. */
  ListPlan writeSizes(Longs list, Lengths.Measure measure) throws IOException {
    ValueRange range = ValueRange.of(list);
    try (Scope planning = arena.scope()) {
      FrameOutput.Mark start = out.mark();
      ListPlan plan = new ListPlan(Tag.MEASURED, measure, 0);
      write(plan, list, range, MAX_STEPS - 1);
      if (out.position() - start.position() <= list.count() / VALUES_PER_BYTE_OF_GOOD_SIZES) {
        return plan;
      }
      FrameOutput.Mark first = out.retry(start);
      write(list);
      return out.keepShorter(start, first) ? ListPlan.PLAIN : plan;
    }
  }

  /** Writes a list that no later one will refer to. */
  void write(Longs list) throws IOException {
    write(list, Origin.REMAINDER, MAX_STEPS - 1);
  }

  private void write(Longs list, Origin origin, int steps) throws IOException {
    if (list.count() == 0) {
      return;
    }
    ValueRange range = ValueRange.of(list);
    if (range.isConstant() || steps == 0 || list.count() < MIN_PLANNED || isTooShortToPlan(list)) {
      leaves.write(list, range);
      return;
    }
    int trials = steps == MAX_STEPS - 1 ? Math.min(MAX_SECOND_TRIALS, search.trials()) : 1;
    boolean thorough = steps > 1 && arena.free() / CELLS_TO_PLAN > list.count();
    try (Scope planning = arena.scope()) {
      writeBest(planner(list, range).plans(origin, thorough), trials, list, range, steps);
    }
  }

  /** Tries the first plans and the model, keeps the shortest result, and returns its plan. */
  private ListPlan writeBest(
      List<ListPlan> plans, int trials, Longs list, ValueRange range, int steps)
      throws IOException {
    FrameOutput.Mark start = out.mark();
    ListPlan best = plans.get(0);
    write(best, list, range, steps - 1);
    int tried = Math.min(trials, plans.size());
    for (int i = 1; i <= tried; i++) {
      ListPlan rival = i < tried ? plans.get(i) : ListPlan.MODELLED;
      if (i < tried
          ? rival.bits() < HOPELESS * plans.get(0).bits()
          : models != null && models.mayGain(list, out.position() - start.position())) {
        FrameOutput.Mark first = out.retry(start);
        write(rival, list, range, steps - 1);
        best = out.keepShorter(start, first) ? rival : best;
      }
    }
    return best;
  }

  private void write(ListPlan plan, Longs list, ValueRange range, int steps) throws IOException {
    try (Scope step = arena.scope()) {
      Objects.requireNonNull(writers.get(plan.tag())).write(plan, list, range, steps);
    }
  }

  private void writePlain(ListPlan plan, Longs list, ValueRange range, int steps)
      throws IOException {
    leaves.write(list, range);
  }

  private void writeModelled(ListPlan plan, Longs list, ValueRange range, int steps)
      throws IOException {
    Objects.requireNonNull(models).write(list, range);
  }

  private void writeDifferences(ListPlan plan, Longs list, ValueRange range, int steps)
      throws IOException {
    write(predict(plan, list), Origin.REMAINDER, steps);
  }

  private void writeFirstSights(ListPlan plan, Longs list, ValueRange range, int steps)
      throws IOException {
    out.begin(plan.tag(), list);
    writeCounts(Residuals.firstSights(list, arena.take(list.count())), 1, steps);
  }

  private void writeCounts(Longs counts, int stepsWanted, int stepsLeft) throws IOException {
    write(counts, Origin.COUNTS, Math.min(stepsWanted, stepsLeft));
  }

  /** Writes a plan's tag and predictor, and returns the prediction error of each value. */
  private Longs predict(ListPlan plan, Longs list) {
    RowPredictor predictor = plan.aid(RowPredictor.class);
    out.begin(plan.tag(), list);
    if (predictor instanceof Scaled scaled) {
      out.writeByte(RowPredictor.SCALED);
      out.writeSigned(scaled.start());
      peers.write(scaled.operand());
      out.writeSigned(scaled.factor());
      out.writeByte(scaled.shift());
    } else if (predictor instanceof Keyed keyed) {
      out.writeByte(RowPredictor.KEYED);
      out.writeSigned(keyed.start());
      peers.write(keyed.first());
      peers.write(keyed.second());
    } else {
      out.writeByte(RowPredictor.FIXED);
      out.writeSigned(((Fixed) predictor).value());
    }
    return Residuals.differences(predictor, list, arena.take(list.count()), census.table());
  }

  private void writeMatches(ListPlan plan, Longs list, ValueRange range, int steps)
      throws IOException {
    writeMisses(predict(plan, list), list, steps);
  }

  private void writeMeasured(ListPlan plan, Longs list, ValueRange range, int steps)
      throws IOException {
    Lengths.Measure measure = plan.aid(Lengths.Measure.class);
    out.begin(plan.tag(), list);
    out.writeByte(measure.columns().size());
    measure.columns().forEach(peers::refer);
    Operand sums = new Operand(measure.sums(arena.take(list.count())), 0, 0);
    Keyed predictor = new Keyed(0, sums, sums);
    writeMisses(
        Residuals.differences(predictor, list, arena.take(list.count()), census.table()),
        list,
        steps);
  }

  private void writeMisses(Longs differences, Longs list, int steps) throws IOException {
    Longs runs = arena.trim(differences, Residuals.listMissedRows(differences));
    Longs misses = arena.take(runs.count());
    Residuals.takeRows(list, runs, misses);
    out.writeCount(runs.count());

    writeCounts(runs, 2, steps);
    write(misses, Origin.REMAINDER, steps);
  }

  private void writeRecurring(ListPlan plan, Longs list, ValueRange range, int steps)
      throws IOException {
    Recurrence recurrence = plan.aid(Recurrence.class);
    out.begin(plan.tag(), list);
    out.writeCount(recurrence.distinct);
    if (plan.tag() == Tag.RECENT) {
      writeCounts(recurrence.distances, steps, steps);
    } else {
      write(recurrence.indices(arena), Origin.REMAINDER, steps);
    }
    write(recurrence.fresh(list, arena), Origin.REMAINDER, steps);
  }

  private void writeRepeats(ListPlan plan, Longs list, ValueRange range, int steps)
      throws IOException {
    NumberRepeats repeats = plan.aid(NumberRepeats.class);
    out.begin(plan.tag(), list);
    out.writeCount(repeats.runs().count());

    out.writeCount(repeats.freshCount());
    writeCounts(repeats.runs(), 1, steps);
    writeCounts(repeats.lengths(), 1, steps);
    write(repeats.distances(), Origin.UNREPEATED, Math.min(2, steps));
    write(repeats.fresh(list, arena), Origin.UNREPEATED, steps);
  }
}
