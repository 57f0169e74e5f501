package org.bitfold.lz77.range;

import java.io.IOException;
import org.bitfold.internal.entropy.BitCoder;
import org.bitfold.internal.entropy.RangeDecoder;

/**
 * A table of distributions over 16 symbols, which learn. The range coder takes one step for such a
 * symbol, where it would take four for its bits.
 *
 * <p>A distribution divides 32,768 points among the symbols, and is kept as the first point of
 * each. After a symbol, each first point moves a little towards where it would lie if that symbol
 * had nearly all points: the earlier ones move down, and the later ones up.
 *
 * <p>Four first points share a word, in lanes of 16 bits, so that one operation serves four:
 *
 * <pre>
 * word 0        words 1 and 2   word 3           word 4
 * | 3 2 1 0 |   | 7 ... 4 | ... | 15 14 13 12 |  | age | 32,768 |
 * </pre>
 *
 * A point needs 15 bits. The spare top bit of a lane keeps a subtraction from borrowing from the
 * next lane.
 */
final class Nibbles {
  static final int SYMBOLS = 16;

  private static final int POINT_BITS = 15;
  private static final int POINTS = 1 << POINT_BITS;

  /** No symbol has fewer points, so that a surprise costs at most 9 bits. */
  private static final int LEAST_SHARE = 64;

  private static final int LANE_BITS = 16;
  private static final int LANES = 4;
  private static final int POINT_WORDS = SYMBOLS / LANES;
  private static final int WORDS = POINT_WORDS + 1;
  private static final long EACH_LANE = 0x0001_0001_0001_0001L;
  private static final long TOP_BITS = EACH_LANE << POINT_BITS;

  /** A point moves by 1/8 of the way at first, by 1/16 from age 16, by 1/32 from 32, and so on. */
  private static final int FIRST_AGE = 12;

  /** From this age on, a distribution no longer teaches its parent. */
  private static final int GROWN_AGE = 32;

  private static final long[] NEW = new long[WORDS];

  /** By symbol, the words that a distribution moves towards, with each lane's top bit set. */
  private static final long[] TARGETS = new long[SYMBOLS * POINT_WORDS];

  static {
    for (int lane = 0; lane < SYMBOLS; lane++) {
      int shift = LANE_BITS * (lane % LANES);
      NEW[lane / LANES] |= (long) (lane * POINTS / SYMBOLS) << shift;
      for (int symbol = 0; symbol < SYMBOLS; symbol++) {
        int target = lane <= symbol ? LEAST_SHARE * lane : POINTS - LEAST_SHARE * (SYMBOLS - lane);
        TARGETS[POINT_WORDS * symbol + lane / LANES] |= (long) (POINTS + target) << shift;
      }
    }
    NEW[POINT_WORDS] = (FIRST_AGE << LANE_BITS) | POINTS;
  }

  private final long[] words;
  private final int lastAge;

  /** A distribution learns ever more slowly, until its points move by 1 / {@code lastAge}. */
  Nibbles(int contexts, int lastAge) {
    words = new long[WORDS * contexts];
    this.lastAge = lastAge;
  }

  static int memory(int contexts) {
    return Long.BYTES * WORDS * contexts;
  }

  void reset() {
    System.arraycopy(NEW, 0, words, 0, WORDS);
    for (int done = WORDS; done < words.length; done *= 2) {
      System.arraycopy(words, 0, words, done, Math.min(done, words.length - done));
    }
  }

  /** Writes a symbol, or reads one in its place, and returns it. */
  int code(BitCoder coder, int symbol, int context) throws IOException {
    int at = WORDS * context;
    return coder instanceof RangeDecoder in ? read(in, at) : write(coder, symbol, at);
  }

  /**
   * Likewise in a context that is one of many, and so is often new. It starts as a copy of a parent
   * that is shared. The parent learns from its children while they are young.
   */
  int code(BitCoder coder, int symbol, int context, int parent) throws IOException {
    int age = age(WORDS * context);
    if (age == FIRST_AGE) {
      System.arraycopy(words, WORDS * parent, words, WORDS * context, POINT_WORDS);
    }
    int coded = code(coder, symbol, context);
    if (age < GROWN_AGE) {
      learn(WORDS * parent, coded);
    }
    return coded;
  }

  /** Apart from {@link #write}, so that the JIT compiler tunes each to its own use. */
  private int read(RangeDecoder in, int at) throws IOException {
    int symbol = symbolAt(at, in.divide(POINT_BITS));
    int first = firstPoint(at, symbol);
    in.keep(first, firstPoint(at, symbol + 1) - first);
    learn(at, symbol);
    return symbol;
  }

  private int write(BitCoder out, int symbol, int at) throws IOException {
    int first = firstPoint(at, symbol);
    out.divide(POINT_BITS);
    out.keep(first, firstPoint(at, symbol + 1) - first);
    learn(at, symbol);
    return symbol;
  }

  int price(int symbol, int context) {
    int share = firstPoint(WORDS * context, symbol + 1) - firstPoint(WORDS * context, symbol);
    return Price.of(share * (BitCoder.CERTAIN / POINTS));
  }

  int price(int symbol, int context, int parent) {
    return price(symbol, age(WORDS * context) == FIRST_AGE ? parent : context);
  }

  private int age(int at) {
    return (int) (words[at + POINT_WORDS] >>> LANE_BITS);
  }

  private int firstPoint(int at, int symbol) {
    // A shift counts modulo 64, which picks the lane.
    return (char) (words[at + (symbol >> 2)] >>> (LANE_BITS * symbol));
  }

  /** A lane keeps its top bit if its first point is not past the given one. */
  private int symbolAt(int at, int point) {
    long lanes = (POINTS + point) * EACH_LANE;
    return Long.bitCount((lanes - words[at]) & TOP_BITS)
        + Long.bitCount((lanes - words[at + 1]) & TOP_BITS)
        + Long.bitCount((lanes - words[at + 2]) & TOP_BITS)
        + Long.bitCount((lanes - words[at + 3]) & TOP_BITS)
        - 1;
  }

  /** In each lane, adds {@code (target - point) >> shift}. */
  private void learn(int at, int symbol) {
    int age = age(at);
    if (age < lastAge) {
      words[at + POINT_WORDS] += 1 << LANE_BITS;
    }
    int shift = 31 - Integer.numberOfLeadingZeros(age);
    long ownBits = (0xFFFF >>> shift) * EACH_LANE;
    long topBits = TOP_BITS >>> shift;
    // Written out, since the JIT compiler sets up a loop for longer than this one runs.
    int target = POINT_WORDS * (symbol & (SYMBOLS - 1));
    words[at] += (((TARGETS[target] - words[at]) >>> shift) & ownBits) - topBits;
    words[at + 1] += (((TARGETS[target + 1] - words[at + 1]) >>> shift) & ownBits) - topBits;
    words[at + 2] += (((TARGETS[target + 2] - words[at + 2]) >>> shift) & ownBits) - topBits;
    words[at + 3] += (((TARGETS[target + 3] - words[at + 3]) >>> shift) & ownBits) - topBits;
  }
}
