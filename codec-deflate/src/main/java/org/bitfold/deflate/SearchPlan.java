package org.bitfold.deflate;

import static org.bitfold.deflate.TokenPrices.BIT;
import static org.bitfold.deflate.WindowChains.WINDOW;
import static org.bitfold.deflate.WindowChains.link;

import org.bitfold.codec.Words;

/**
 * Which chains {@link LazyTokenParser} uses for a stretch. Each chain costs about a sixth of its
 * time, so it links only those that suit the data.
 *
 * @param least the chain that finds the shortest matches
 * @param crowded whether few different strings fill the window, as in a table of 0 and 1. The usual
 *     chains are then full of poor matches, so the search uses longer spans and more tries
 * @param counting whether the data looks like 32-bit numbers that count up
 */
record SearchPlan(int least, boolean crowded, boolean counting) {
  // The chains, as indexes into their spans.
  private static final int TINY = 0;
  private static final int SHORT = 1;
  private static final int LONG = 2;
  private static final int HUGE = 3;
  private static final int[] SPANS = {Alphabet.MIN_MATCH, 4, 6, 24};

  /**
   * The chain for three-byte matches is worth its time where literals cost this much, as in
   * programs.
   */
  private static final int COSTLY_LITERAL = 7 * BIT;

  /**
   * It is also worth its time in units of four bytes, such as RGBA pixels or floats. There one byte
   * often changes from unit to unit, which ends most matches at three bytes. And another is often
   * constant, which makes the average literal look cheap though the rest are costly.
   *
   * <p>The data is taken for such units if bytes equal the one four back more often than the one
   * two back, by over one position in this many. A constant byte in each unit gives one in four.
   * Text, runs and single 16-bit samples give about none.
   */
  private static final int POSITIONS_PER_STEADY_BYTE = 6;

  /**
   * Two bytes in a row must also equal those four back, at over one position in this many. That
   * leaves out stereo sound, where noise parts the steady bytes and the chain would find nothing.
   */
  private static final int POSITIONS_PER_STEADY_PAIR = 32;

  // The chain for four-byte matches is left out too where literals are cheap and long matches cover
  // most bytes, as in tables and logs.
  private static final int CHEAP_LITERAL = 11 * BIT / 2;
  private static final int CHEAP_BYTE = 2 * BIT;

  /** The plan is made from this many bytes at the stretch's start. */
  private static final int SAMPLE = 1 << 10;

  /**
   * The step between sampled positions. It is odd, so that the samples fall on every byte position
   * within the numbers of an array.
   */
  private static final int SAMPLE_STRIDE = 7;

  /** The data is crowded if most strings of the long span recur within this distance. */
  private static final int CROWDED_DISTANCE = 64;

  /**
   * The same for units of four bytes. The long span covers under two of them, so it also recurs all
   * over the row above.
   */
  private static final int CROWDED_DISTANCE_OF_UNITS = 4096;

  /**
   * It is also crowded if a byte takes under one bit although literals cost this much, as in a
   * smooth gradient. Logs shrink as far, but their literals are cheaper.
   */
  private static final int VARIED_LITERAL = 6 * BIT;

  /** Crowded data gets this many times the usual tries. */
  private static final int CROWDED_DEPTH_FACTOR = 4;

  /**
   * The data is taken for counting numbers if more than one position in this many has a three-byte
   * match four bytes back. Pure counting numbers have one in four, and the margin allows for some
   * that jump.
   */
  private static final int POSITIONS_PER_COUNT = 6;

  private static final int FIRST_TWO_BYTES = 0xFFFF;
  private static final int FIRST_THREE_BYTES = 0xFFFFFF;

  static WindowChains newChains(int tableBits) {
    return new WindowChains(tableBits, SPANS);
  }

  static SearchPlan of(byte[] bytes, int from, int end, WindowChains chains, TokenPrices prices) {
    int stop = Math.min(end - Integer.BYTES, from + SAMPLE);
    chains.extend(LONG, bytes, stop, end);
    int samples = 0;
    int near = 0;
    int nearForUnits = 0;
    int counts = 0;
    int steady = 0;
    int steadyPairs = 0;
    for (int at = from + Integer.BYTES; at < stop; at += SAMPLE_STRIDE) {
      int change = Words.getInt(bytes, at) ^ Words.getInt(bytes, at - Integer.BYTES);
      samples++;
      int distance = link(chains.links(LONG), at);
      near += distance <= CROWDED_DISTANCE ? 1 : 0;
      nearForUnits += distance <= CROWDED_DISTANCE_OF_UNITS ? 1 : 0;
      steady += bytes[at] == bytes[at - Integer.BYTES] ? 1 : 0;
      steady -= bytes[at] == bytes[at - Short.BYTES] ? 1 : 0;
      steadyPairs += (change & FIRST_TWO_BYTES) == 0 ? 1 : 0;
      counts += change != 0 && (change & FIRST_THREE_BYTES) == 0 ? 1 : 0;
    }
    boolean counting = POSITIONS_PER_COUNT * counts > samples;
    boolean units =
        POSITIONS_PER_STEADY_BYTE * steady > samples
            && POSITIONS_PER_STEADY_PAIR * steadyPairs > samples;
    boolean costly = prices.perLiteral() >= COSTLY_LITERAL;
    boolean cheap = prices.perLiteral() < CHEAP_LITERAL && prices.perByte() < CHEAP_BYTE;
    int least = counting || units || costly ? TINY : cheap ? LONG : SHORT;
    boolean recurring = 2 * (units ? nearForUnits : near) > samples;
    boolean smooth = prices.perLiteral() >= VARIED_LITERAL && prices.perByte() < BIT;
    return new SearchPlan(least, recurring || smooth, counting);
  }

  /** Links the chains of this plan up to {@code wanted}. */
  void extend(WindowChains chains, byte[] bytes, int wanted, int end) {
    for (int chain = least; chain <= longer(); chain++) {
      chains.extend(chain, bytes, wanted, end);
    }
  }

  /**
   * Advances the unused chains without linking. They stay one window behind, so that a chain that
   * is needed again can link all positions in reach.
   */
  void skipOthers(WindowChains chains, int stop) {
    for (int chain = TINY; chain <= HUGE; chain++) {
      if (chain < least || chain > longer()) {
        chains.skip(chain, stop - WINDOW);
      }
    }
  }

  /** Returns the chain on which to seek rivals of a match that is short of the longer span. */
  int shorter() {
    return crowded ? LONG : Math.max(least, SHORT);
  }

  int longer() {
    return crowded ? HUGE : LONG;
  }

  static int span(int chain) {
    return SPANS[chain];
  }

  int depth(int usual) {
    return crowded ? CROWDED_DEPTH_FACTOR * usual : usual;
  }

  /**
   * Returns the distance up to which a match is taken whatever its price. The matches of counting
   * numbers become cheap only once all are taken, so prices alone would never choose the first.
   */
  int sureDistance() {
    return counting ? Integer.BYTES : 0;
  }
}
