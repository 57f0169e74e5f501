package org.bitfold.internal.records.write;

import java.util.List;
import org.bitfold.internal.records.format.Arena;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.RowPredictor.Fixed;
import org.bitfold.internal.records.format.RowPredictor.Keyed;
import org.bitfold.internal.records.format.RowPredictor.Scaled;
import org.bitfold.internal.records.format.Tag;
import org.bitfold.internal.records.format.TokenCode;
import org.jspecify.annotations.Nullable;

/** Estimates the cost of each first step that may suit a list of numbers. */
final class Planner {
  /** Where a list comes from, which says what is worth weighing for it. */
  enum Origin {
    COLUMN,
    /** The output of an earlier step, such as differences. */
    REMAINDER,
    /** The values that no repeat covers, or the distances of the repeats. */
    UNREPEATED,
    /** Lengths, distances or codes. They have no trend, and no other list predicts them. */
    COUNTS
  }

  /** The most rows back that a value of the same list is tried as a prediction. */
  private static final int MAX_LAG = 4;

  /** A longer lag must be this much smoother than the row above to be weighed. */
  private static final double SMOOTHER = 0.8;

  /** If a greater share of the values is new, the steps that reuse values are not considered. */
  private static final double MAX_FRESH = 0.95;

  /** A new value is assumed to cost this many bits more than an average value. */
  private static final double FRESH_BITS = 1;

  // The shares of new values at which a dictionary, a keyed prediction, and a symbol for new values
  // are considered.
  private static final double MAX_FRESH_FOR_LOOKUP = 0.6;
  private static final double MAX_FRESH_FOR_KEYS = 0.25;
  private static final double MIN_FRESH_FOR_FIRST_SIGHTS = 1 / 64.0;

  /**
   * With fewer distinct values than this, repeats are searched for without a test on the sample.
   */
  private static final int FEW_VALUES = 48;

  // Repeats are searched for only in a list with this many values, that costs this many bits a
  // value, and that costs as much in all as the headers of this many lists.
  private static final int MIN_FOR_REPEATS = 64;
  private static final double MIN_BITS_FOR_REPEATS = 0.05;
  private static final int MIN_LISTS_FOR_REPEATS = 8;

  /** More than one sampled row in this many must seem to continue a repeat. */
  private static final int ROWS_PER_REPEATED_PAIR = 12;

  /** What repeats leave over is less regular than the whole list. */
  private static final double UNREPEATED_COST = 1.15;

  private static final int MIN_FOR_REPEATS_IN_HASTE = 1024;

  /** How many of the latest columns are weighed as predictors in haste. */
  private static final int PEERS_IN_HASTE = 6;

  private final Arena arena;
  private final Census census;
  private final Peers peers;
  private final Ranking ranking;
  private final Longs list;
  private final ValueRange range;
  private final int period;
  private final int size;
  private final int[] rows;
  private @Nullable Recurrence recurrence;
  private boolean allNew;

  /** {@code period} is the distance to the cell above in a matrix, or 0. */
  Planner(Ranking ranking, Arena arena, Census census, Peers peers, int period) {
    this.period = period;
    this.ranking = ranking;
    this.arena = arena;
    this.census = census;
    this.peers = peers;
    list = ranking.list;
    range = ranking.range;
    size = ranking.sample.size();
    rows = ranking.rows;
  }

  /**
   * Returns the plans, the most promising first.
   *
   * @param thorough whether steps are weighed that take a pass over the whole list
   */
  List<ListPlan> plans(Origin origin, boolean thorough) {
    boolean patterned = ranking.isHasty ? origin == Origin.COLUMN : origin != Origin.COUNTS;
    weighPlain();
    if (patterned) {
      weighOwnDifferences();
    }
    boolean narrow = range.isBelow(TokenCode.TOKENS);
    if (thorough && patterned && (origin == Origin.COLUMN || !narrow || range.firstSight())) {
      weighRecurrence(new Recurrence(list, range, arena, census));
    }
    ranking.unpredictedBits = ranking.bestBits();
    ranking.weighMatch(ranking.copyOf(ranking.own(1)));
    if (patterned && period > MAX_LAG) {
      ranking.weighDifference(ranking.copyOf(ranking.own(period)));
      ranking.weighMatch(ranking.copyOf(ranking.own(period)));
    }
    if (thorough && patterned) {
      boolean fewValues = recurrence != null && recurrence.freshShare() < MAX_FRESH_FOR_KEYS;
      List<Peers.Peer> near =
          peers.numbers(list.count(), ranking.isHasty ? PEERS_IN_HASTE : Peers.MAX_ABREAST);
      new PeerSearch(ranking, census.table()).weigh(near, fewValues);
      if (recurrence != null && fewValues) {
        weighSuccessors(recurrence);
      }
    }
    if (thorough && origin != Origin.UNREPEATED && mayRepeat()) {
      weighRepeats();
    }
    return ranking.plans;
  }

  /** Returns which values occurred before, if many did. */
  @Nullable Recurrence recurrence() {
    return recurrence;
  }

  /**
   * A prefix code takes at least one bit a value, so a very common value is better coded as runs.
   */
  private void weighPlain() {
    double bits = ranking.bitsOf(list);
    double share = ranking.estimator.commonestShare();
    if (share <= Ranking.MAJORITY) {
      ranking.add(Tag.TOKENS, null, bits, 0);
      return;
    }
    ranking.add(Tag.TOKENS, null, bits + 1 - Estimator.flagBits((int) (share * size), size), 0);
    ranking.add(Tag.MATCH, new Fixed(ranking.estimator.commonest()), bits, 2);
  }

  /** Numbers that come in tuples, such as coordinates, resemble those one tuple back. */
  private void weighOwnDifferences() {
    Scaled above = ranking.copyOf(ranking.own(1));
    ranking.weighDifference(above);
    if (ranking.isHasty) {
      return;
    }
    Scaled best = null;
    long least = (long) (SMOOTHER * (double) ranking.roughness(above));
    for (int lag = 2; lag <= MAX_LAG && !range.firstSight(); lag++) {
      Scaled rival = ranking.copyOf(ranking.own(lag));
      long roughness = ranking.roughness(rival);
      if (roughness < least) {
        best = rival;
        least = roughness;
      }
    }
    if (best != null) {
      ranking.weighDifference(best);
    }
  }

  private void weighRecurrence(Recurrence found) {
    double fresh = found.freshShare();
    allNew = fresh > MAX_FRESH && !range.firstSight();
    if (allNew) {
      return;
    }
    recurrence = found;
    // A new value is assumed to cost a little more than an average one under the best plan, and
    // at least a byte unless the range is narrower.
    double each = Math.max(ranking.bestBits() + FRESH_BITS, Math.min(Byte.SIZE, range.width()));
    double freshBits = range.firstSight() ? 0 : fresh * each;
    double distanceBits = ranking.bitsOf(found.distances);
    ranking.add(Tag.RECENT, found, distanceBits + freshBits, 2 + ranking.listsForRuns());
    if (range.firstSight()) {
      if (fresh > MIN_FRESH_FOR_FIRST_SIGHTS) {
        ranking.add(Tag.FIRST_SIGHT, null, firstSightBits(list, found), 1);
      }
    } else if (!range.isBelow(TokenCode.TOKENS) && fresh < MAX_FRESH_FOR_LOOKUP) {
      ranking.add(Tag.LOOKUP, found, firstSightBits(found.indices(arena), found) + freshBits, 2);
    }
  }

  private double firstSightBits(Longs indices, Recurrence found) {
    int repeated = 0;
    for (int i = 0; i < size; i++) {
      ranking.judged[repeated] = indices.get(rows[i]);
      repeated += found.distances.get(rows[i]) == 0 ? 0 : 1;
    }
    double indexBits = repeated == 0 ? 0 : ranking.estimator.bits(repeated) * repeated / size;
    return Estimator.flagBits(repeated, size) + indexBits;
  }

  /** Considers predicting that each value is followed by the value that followed it last time. */
  private void weighSuccessors(Recurrence found) {
    int misses = 0;
    for (int i = 0; i < size; i++) {
      int distance = Math.max(1, (int) found.distances.get(rows[i] - 1));
      ranking.judged[misses] = list.get(rows[i]);
      misses += ranking.judged[misses] == list.get(rows[i] - distance) ? 0 : 1;
    }
    ranking.addMatch(new Keyed(ranking.start(), ranking.own(1), ranking.own(1)), misses, size);
  }

  /**
   * With many distinct values, a repeated stretch shows as adjacent rows with the same distance.
   */
  private boolean mayRepeat() {
    double bits = ranking.bestBits();
    if (allNew
        || list.count() < (ranking.isHasty ? MIN_FOR_REPEATS_IN_HASTE : MIN_FOR_REPEATS)
        || bits < MIN_BITS_FOR_REPEATS
        || bits * list.count() < MIN_LISTS_FOR_REPEATS * Ranking.LIST_BITS) {
      return false;
    } else if (recurrence == null || recurrence.distinct < FEW_VALUES) {
      return true;
    }
    int pairs = 0;
    for (int i = 0; i < size; i++) {
      long distance = recurrence.distances.get(rows[i]);
      pairs += distance > 1 && distance == recurrence.distances.get(rows[i] - 1) ? 1 : 0;
    }
    return ROWS_PER_REPEATED_PAIR * pairs > size;
  }

  private void weighRepeats() {
    NumberRepeats repeats = NumberRepeats.find(list, ranking.bestBits(), arena, census.table());
    double freshBits = UNREPEATED_COST * ranking.unpredictedBits * repeats.freshCount();
    ranking.add(Tag.REPEATS, repeats, ((double) repeats.bits() + freshBits) / list.count(), 4);
  }
}
