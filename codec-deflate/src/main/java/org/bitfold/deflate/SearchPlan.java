package org.bitfold.deflate;

import static org.bitfold.deflate.Prices.BIT;
import static org.bitfold.internal.matching.WindowChains.WINDOW;
import static org.bitfold.internal.matching.WindowChains.link;

import org.bitfold.codec.Words;
import org.bitfold.internal.matching.WindowChains;

/**
 * Which chains {@link LazyParser} uses for a stretch. Each chain costs about a sixth of its time,
 * so it links only those that suit the data.
 *
 * @param least the chain that finds the shortest matches
 * @param crowded whether few different strings fill the window, as in a table of 0 and 1. The usual
 *     chains then lead to a crowd of poor matches, so longer spans are searched, and deeper
 * @param counting whether the data looks like 32-bit numbers that count up
 */
record SearchPlan(int least, boolean crowded, boolean counting) {
  private static final int TINY = 0;
  private static final int SHORT = 1;
  private static final int LONG = 2;
  private static final int HUGE = 3;
  private static final int[] SPANS = {Alphabet.MIN_MATCH, 4, 6, 24};

  /** Three-byte matches repay their chain only where literals cost this much, as in programs. */
  private static final int DEAR_LITERAL = 7 * BIT;

  // Nor do short matches repay theirs where literals are cheap and long matches cover most bytes,
  // as in tables and logs.
  private static final int CHEAP_LITERAL = 11 * BIT / 2;
  private static final int CHEAP_BYTE = 2 * BIT;

  /** The plan is made from this many bytes at the stretch's start. */
  private static final int SAMPLE = 1 << 10;

  /** Being odd, it meets every column of a table of numbers. */
  private static final int SAMPLE_STRIDE = 7;

  /** The data is crowded if most strings of the long span recur within this distance. */
  private static final int CROWDED_DISTANCE = 64;

  private static final int CROWDED_DEPTH_FACTOR = 4;

  /** Counting numbers have a match at one position in four. This allows for a few that jump. */
  private static final int POSITIONS_A_COUNT = 6;

  private static final int FIRST_THREE_BYTES = 0xFFFFFF;

  static WindowChains newChains(int tableBits) {
    return new WindowChains(tableBits, SPANS);
  }

  static SearchPlan of(byte[] bytes, int from, int end, WindowChains chains, Prices prices) {
    int stop = Math.min(end - Integer.BYTES, from + SAMPLE);
    chains.extend(LONG, bytes, stop, end);
    int samples = 0;
    int near = 0;
    int counts = 0;
    for (int at = from + Integer.BYTES; at < stop; at += SAMPLE_STRIDE) {
      int change = Words.getInt(bytes, at) ^ Words.getInt(bytes, at - Integer.BYTES);
      samples++;
      near += link(chains.links(LONG), at) <= CROWDED_DISTANCE ? 1 : 0;
      counts += change != 0 && (change & FIRST_THREE_BYTES) == 0 ? 1 : 0;
    }
    boolean counting = POSITIONS_A_COUNT * counts > samples;
    boolean cheap = prices.perLiteral() < CHEAP_LITERAL && prices.perByte() < CHEAP_BYTE;
    int least = counting || prices.perLiteral() >= DEAR_LITERAL ? TINY : cheap ? LONG : SHORT;
    return new SearchPlan(least, 2 * near > samples, counting);
  }

  /** Links the chains of this plan up to {@code wanted}. */
  void extend(WindowChains chains, byte[] bytes, int wanted, int end) {
    for (int chain = least; chain <= longer(); chain++) {
      chains.extend(chain, bytes, wanted, end);
    }
  }

  /**
   * Lets the other chains pass over a stretch. One that is wanted again catches up on the window.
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
