package org.bitfold.internal.records.write;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.bitfold.internal.records.format.Arena;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Operand;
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
@SuppressWarnings("UnusedVariable") // The writers of all steps take the same arguments.
final class NumberWriter {
  /** How many steps may follow each other before a list is written as it is. */
  private static final int MAX_STEPS = 4;

  /** A shorter list cannot pay for a step. */
  private static final int MIN_PLANNED = 8;

  /** A plan that is expected to cost this much more than the best is not tried. */
  private static final double HOPELESS = 1.3;

  /** About the most cells that a thorough plan and its step take for each value. */
  private static final int CELLS_TO_PLAN = 6;

  /** The most plans that are tried on a list that a column's first step produced. */
  private static final int MAX_SECOND_TRIALS = 2;

  private static final ListPlan PLAIN = new ListPlan(Tag.TOKENS, null, 0);
  private static final ListPlan MODELLED = new ListPlan(Tag.MODELLED, null, 0);

  private interface StepWriter {
    void write(ListPlan plan, Longs list, ValueRange range, int steps) throws IOException;
  }

  /** By tag. Behind a switch, HotSpot would compile them all as one method, which takes seconds. */
  private final StepWriter[] writers = new StepWriter[Tag.REPEATS + 1];

  private final Workshop shop;
  private final Arena arena;
  private final FrameOutput out;
  private final LeafWriter leaves;
  private final @Nullable ModelWriter models;

  NumberWriter(Workshop shop) {
    this.shop = shop;
    arena = shop.arena;
    out = shop.out;
    leaves = new LeafWriter(out, shop.estimator, Workshop.cells(shop.blockSize));
    models = shop.search.models() ? new ModelWriter(shop, leaves) : null;
    writers[Tag.TOKENS] = this::writePlain;
    writers[Tag.MODELLED] = this::writeModelled;
    writers[Tag.DIFFERENCE] = this::writeDifferences;
    writers[Tag.MATCH] = this::writeMatches;
    writers[Tag.FIRST_SIGHT] = this::writeFirstSights;
    writers[Tag.RECENT] = this::writeRecurring;
    writers[Tag.LOOKUP] = this::writeRecurring;
    writers[Tag.REPEATS] = this::writeRepeats;
  }

  /**
   * Writes a column's numbers, and lets later lists be predicted from them. They must therefore
   * stay in the arena.
   */
  void writeColumn(Longs list) throws IOException {
    int number = out.nextNumber();
    int tagPosition = out.position();
    ValueRange range = ValueRange.of(list);
    if (range.isConstant() || list.count() < MIN_PLANNED) {
      leaves.write(list, range);
      shop.report.numbers(PLAIN);
      return;
    }
    RowSample sample = RowSample.of(list.count(), shop.search.maxSample());
    Longs room = arena.take(sample.size());
    int mark = arena.mark();
    Planner planner = new Planner(shop, list, range);
    List<ListPlan> plans = planner.plans(Origin.COLUMN, true);
    Longs earlierRows = sample.earlierRows(planner.recurrence(), room);
    shop.report.numbers(writeBest(plans, shop.search.trials(), list, range, MAX_STEPS));
    arena.release(mark);
    shop.numberPeers.add(new Peer(list, number, tagPosition, sample.stride(), earlierRows));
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
    if (range.isConstant() || steps == 0 || list.count() < MIN_PLANNED) {
      leaves.write(list, range);
      return;
    }
    int mark = arena.mark();
    int trials = steps == MAX_STEPS - 1 ? Math.min(MAX_SECOND_TRIALS, shop.search.trials()) : 1;
    boolean thorough = steps > 1 && arena.free() / CELLS_TO_PLAN > list.count();
    writeBest(new Planner(shop, list, range).plans(origin, thorough), trials, list, range, steps);
    arena.release(mark);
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
      ListPlan rival = i < tried ? plans.get(i) : MODELLED;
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
    int mark = arena.mark();
    writers[plan.tag()].write(plan, list, range, steps);
    arena.release(mark);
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
    out.begin(plan.tag());
    writeCounts(Residuals.firstSights(list, arena.take(list.count())), 1, steps);
  }

  private void writeCounts(Longs counts, int stepsWanted, int stepsLeft) throws IOException {
    write(counts, Origin.COUNTS, Math.min(stepsWanted, stepsLeft));
  }

  /** Writes a plan's tag and predictor, and returns the prediction error of each value. */
  private Longs predict(ListPlan plan, Longs list) {
    RowPredictor predictor = plan.aid(RowPredictor.class);
    out.begin(plan.tag());
    if (predictor instanceof Scaled scaled) {
      out.writeByte(RowPredictor.SCALED);
      out.writeSigned(scaled.start());
      write(scaled.operand());
      out.writeSigned(scaled.factor());
      out.writeByte(scaled.shift());
    } else if (predictor instanceof Keyed keyed) {
      out.writeByte(RowPredictor.KEYED);
      out.writeSigned(keyed.start());
      write(keyed.first());
      write(keyed.second());
    } else {
      out.writeByte(RowPredictor.FIXED);
      out.writeSigned(((Fixed) predictor).value());
    }
    return Residuals.differences(predictor, list, shop);
  }

  private void write(Operand operand) {
    shop.numberPeers.keep(operand.number());
    out.write(operand);
  }

  private void writeMatches(ListPlan plan, Longs list, ValueRange range, int steps)
      throws IOException {
    Longs differences = predict(plan, list);
    Longs runs = arena.trim(differences, Residuals.listMissedRows(differences));
    Longs misses = arena.take(runs.count());
    Residuals.takeRows(list, runs, misses);
    out.writeCount(runs.count());
    out.claimCells(misses.count());
    writeCounts(runs, 2, steps);
    write(misses, Origin.REMAINDER, steps);
  }

  private void writeRecurring(ListPlan plan, Longs list, ValueRange range, int steps)
      throws IOException {
    Recurrence recurrence = plan.aid(Recurrence.class);
    out.begin(plan.tag());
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
    out.begin(plan.tag());
    out.writeCount(repeats.runs().count());
    out.claimCells(2 * repeats.runs().count());
    out.writeCount(repeats.freshCount());
    writeCounts(repeats.runs(), 1, steps);
    writeCounts(repeats.lengths(), 1, steps);
    write(repeats.distances(), Origin.UNREPEATED, Math.min(2, steps));
    write(repeats.fresh(list, arena), Origin.UNREPEATED, steps);
  }
}
