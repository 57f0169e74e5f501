package org.bitfold.bundle;

import java.io.IOException;

/**
 * The heuristics that decide whether a chain is worth trying on a block. The "quick search" is
 * {@link AutoSelector#QUICK}, and the "best" is the smallest result so far.
 */
enum Condition {
  ALWAYS,

  /** The codec's own search finds samples that no header describes. */
  SEARCH_FINDS,

  /** As {@link #SEARCH_FINDS}, and the best is over half the block, as LZ77's is on media. */
  DENSE_AND_SEARCH_FINDS,

  /** LZ77 may win: nothing has shrunk the block, it has many repeats, or samples come close. */
  MATCHES_MAY_WIN,

  /**
   * The quick search shrinks the block, and is close enough to the best for a harder one to win.
   */
  WITHIN_REACH,

  /**
   * As {@link #WITHIN_REACH}, or nothing has shrunk the block yet, so the test would save no time.
   */
  FIRST_OR_WITHIN_REACH,

  /** Block sorting would win on these records if it halved the size from the quick search. */
  WITHIN_REACH_OF_SORTING,

  /** The block is within reach, and samples do not show that matches suit it better. */
  SORTING_SUITS,

  /** A strong codec could reach the best so far, and is cheap to try or has a good forecast. */
  FORECAST_WINS,

  /** As {@link #FORECAST_WINS}, but with the more optimistic {@link #KEEN_LEARNING}. */
  FORECAST_MAY_WIN,

  /** Nothing has done better than a quick search, or else the forecast for mixing comes near. */
  MIXING_MAY_WIN,

  /**
   * The block is within reach, and small or very repetitive. There a harder search now and then
   * does worse than an easier one, so the easier is tried too.
   */
  ERRATIC,

  /**
   * As {@link #ERRATIC}, but a large block must have shrunk to almost nothing, so trying is quick.
   */
  FREAKISH,

  /** Trying costs little, and a codec that needs no tables may win. */
  SMALL,

  /** A picture shrinks so far by matches that it is a drawing or a screenshot. */
  DRAWING,

  /** Samples predict a smaller size than the best, as happens when matches do not pay. */
  SAMPLES_WIN,

  /** Compressed files have something else between them, or some of them occur twice. */
  NOT_ALL_NOISE;

  /** On a block this small, trying is cheap and a guess is unreliable. */
  private static final int SMALL_BLOCK = 4 * Repeats.MIN_LENGTH;

  /** A hard search seldom gets below this share of the size from the quick search. */
  private static final double REACH = 0.7;

  /** On regular data, such as a table, a codec with context models may get down to this share. */
  private static final double FAR_REACH = 0.4;

  /**
   * If the quick search saves under 0.2%, the block is noise, and a harder search will not help.
   */
  private static final double INCOMPRESSIBLE = 0.998;

  /** A block is very repetitive if a quick search leaves less than this share of it. */
  private static final double REPETITIVE = 1 / 6.0;

  /** A block that has shrunk below this share is so repetitive that further chains run quickly. */
  private static final double NEXT_TO_NOTHING = 1 / 32.0;

  /** A photograph has next to no long repeats, and a drawing has more than this share. */
  private static final double MANY_REPEATS = 0.25;

  /**
   * On a whole block of records, LZ77 seldom gets below this share of the estimate from samples.
   */
  private static final double FAR_MATCHES = 0.45;

  /** If a greater share of records are copies of earlier lines, general codecs may beat columns. */
  private static final double MANY_REPEATED_LINES = 0.6;

  /**
   * Sorting gains more from a whole block than matches do, so its sample may be this much worse.
   */
  private static final double SORTING_HANDICAP = 1.3;

  /** A strong codec learns as it goes, so it commonly needs this share of its forecast. */
  private static final double LEARNING = 0.84;

  /** Takes the place of {@link #LEARNING} at the top level, where size matters more than time. */
  private static final double KEEN_LEARNING = 0.77;

  boolean holds(String chain, Trial block) throws IOException {
    return switch (this) {
      case ALWAYS -> true;
      case SEARCH_FINDS -> block.isFoundBy(chain);
      case DENSE_AND_SEARCH_FINDS -> block.best() > block.length() / 2 && block.isFoundBy(chain);
      case MATCHES_MAY_WIN -> matchesMayWin(block);
      case WITHIN_REACH -> isErratic(block) || isWithinReach(block);
      case FIRST_OR_WITHIN_REACH ->
          block.best() == block.length() || WITHIN_REACH.holds(chain, block);
      case WITHIN_REACH_OF_SORTING ->
          hasRepeatedLines(block) || block.size(AutoSelector.QUICK) / 2 < block.best();
      case SORTING_SUITS ->
          FREAKISH.holds(chain, block)
              || (isWithinReach(block)
                  && block.forecast(chain) < handicap(block) * block.forecast(AutoSelector.RANGE));
      case FORECAST_WINS -> isWorthAStrongCodec(chain, block, LEARNING);
      case FORECAST_MAY_WIN -> isWorthAStrongCodec(chain, block, KEEN_LEARNING);
      case MIXING_MAY_WIN ->
          block.length() <= SMALL_BLOCK
              || block.size(AutoSelector.QUICK) <= block.best()
              || KEEN_LEARNING * block.forecast(chain) < block.best();
      case ERRATIC -> isErratic(block);
      case FREAKISH -> isCheapToTry(block) && isErratic(block);
      case SMALL -> block.length() <= SMALL_BLOCK;
      case DRAWING ->
          Math.min(specialistSize(block), quickSize(block)) < REPETITIVE * block.length();
      case SAMPLES_WIN -> block.estimate(chain) < block.best();
      case NOT_ALL_NOISE -> block.uncovered() > 1 - INCOMPRESSIBLE || block.repeats() > 0;
    };
  }

  private static boolean matchesMayWin(Trial block) throws IOException {
    if (block.kind() == Kind.ROWS) {
      return matchesMayBeatColumns(block);
    }
    int rival = specialistSize(block);
    return block.length() <= SMALL_BLOCK
        || rival >= block.length()
        || rival < REPETITIVE * block.length()
        || block.repeats() > MANY_REPEATS
        || REACH * block.estimate(AutoSelector.QUICK) < rival;
  }

  private static boolean matchesMayBeatColumns(Trial block) throws IOException {
    return block.length() <= Repeats.MIN_LENGTH
        || block.best() > FAR_MATCHES * block.estimate(AutoSelector.QUICK)
        || hasRepeatedLines(block);
  }

  private static boolean hasRepeatedLines(Trial block) {
    return block.kind() == Kind.ROWS && block.repeats() > MANY_REPEATED_LINES;
  }

  private static boolean isWithinReach(Trial block) throws IOException {
    int quick = quickSize(block);
    return quick < INCOMPRESSIBLE * block.length()
        && (REACH * quick < block.best() || hasRepeatedLines(block));
  }

  /** Sorting seldom wins on machine code, so there its sample must win outright. */
  private static double handicap(Trial block) {
    return block.kind().isCode() ? 1 : SORTING_HANDICAP;
  }

  private static boolean isWorthAStrongCodec(String chain, Trial block, double learning)
      throws IOException {
    return isWithinFarReach(block)
        && (isCheapToTry(block) || learning * block.forecast(chain) < block.best());
  }

  private static boolean isWithinFarReach(Trial block) throws IOException {
    int quick = quickSize(block);
    return (block.length() <= SMALL_BLOCK || quick < INCOMPRESSIBLE * block.length())
        && FAR_REACH * quick < block.best();
  }

  private static boolean isCheapToTry(Trial block) {
    return block.length() <= SMALL_BLOCK || block.best() < NEXT_TO_NOTHING * block.length();
  }

  private static boolean isErratic(Trial block) throws IOException {
    if (block.kind() == Kind.ROWS && !isWithinReach(block)) {
      return false;
    }
    return block.length() <= SMALL_BLOCK || quickSize(block) < REPETITIVE * block.length();
  }

  private static int specialistSize(Trial block) throws IOException {
    String chain = block.kind().specialist;
    return chain.isEmpty() ? block.length() : block.size(chain);
  }

  /** Returns the block's length if a quick search is not worth running. */
  private static int quickSize(Trial block) throws IOException {
    return matchesMayWin(block) ? block.size(AutoSelector.QUICK) : block.length();
  }
}
