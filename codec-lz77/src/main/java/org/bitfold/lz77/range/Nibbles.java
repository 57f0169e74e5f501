package org.bitfold.lz77.range;

import java.io.IOException;
import org.bitfold.internal.entropy.BitCoder;
import org.bitfold.internal.entropy.RangeDecoder;

/**
 * A table of adaptive distributions over 16 symbols. The range coder takes one step for such a
 * symbol, where it would take four for its bits.
 *
 * <p>A distribution divides 32,768 points among the symbols, and is stored as the first point of
 * each: its cumulative frequency. After a symbol, each first point moves a little towards where it
 * would lie if that symbol had nearly all points. The earlier ones move down, and the later ones
 * up.
 *
 * <p>Four first points share a word, in lanes of 16 bits, so that one operation serves four:
 *
 * <pre>
 * bits     63..48   47..32   31..16   15..0
 * word 0   3        2        1        0        the first points of these symbols
 * word 1   7        6        5        4
 * word 2   11       10       9        8
 * word 3   15       14       13       12
 * word 4                     age      32,768   the end of symbol 15, read as symbol 16
 * </pre>
 *
 * <p>A point needs 15 bits. The spare top bit of a lane keeps a subtraction from borrowing from the
 * next lane.
 */
final class Nibbles {
  static final int BITS = 4;
  static final int SYMBOLS = 1 << BITS;
  static final int MASK = SYMBOLS - 1;

  private static final int POINT_BITS = 15;
  private static final int POINTS = 1 << POINT_BITS;

  /** No symbol has fewer points, so that a surprise costs at most 9 bits. */
  private static final int LEAST_SHARE = 64;

  private static final int LANE_BITS = 16;
  private static final int LANE_MASK = (1 << LANE_BITS) - 1;
  private static final int LANES_SHIFT = 2;
  private static final int LANES = 1 << LANES_SHIFT;
  private static final int POINT_WORDS = SYMBOLS / LANES;
  private static final int WORDS = POINT_WORDS + 1;
  private static final long EACH_LANE = 0x0001_0001_0001_0001L;
  private static final long TOP_BITS = EACH_LANE << POINT_BITS;

  /** A point moves by 1/8 of the way at first, by 1/16 from age 16, by 1/32 from 32, and so on. */
  private static final int FIRST_AGE = 12;

  /** From this age on, a distribution's symbols no longer update its parent. */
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
   * Codes a symbol in a context that is rarely used. On first use, the context's distribution is
   * copied from a shared parent. Its first few symbols update the parent too.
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

  /** This is separate from {@link #write}, so that the JIT compiler profiles each on its own. */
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
    return (char) (words[at + (symbol >> LANES_SHIFT)] >>> (LANE_BITS * symbol));
  }

  /**
   * Returns the symbol that owns a point, by counting the first points that are not past it. The
   * subtraction leaves a lane's top bit set exactly for those.
   */
  private int symbolAt(int at, int point) {
    long lanes = (POINTS + point) * EACH_LANE;
    return Long.bitCount((lanes - words[at]) & TOP_BITS)
        + Long.bitCount((lanes - words[at + 1]) & TOP_BITS)
        + Long.bitCount((lanes - words[at + 2]) & TOP_BITS)
        + Long.bitCount((lanes - words[at + 3]) & TOP_BITS)
        - 1;
  }

  /**
   * In each lane, adds {@code (target - point) >> shift}. A target has its top bit set, so the
   * difference is never negative. After the shift, {@code ownBits} drops what came in from the next
   * lane, and subtracting {@code topBits} takes that top bit out again.
   */
  private void learn(int at, int symbol) {
    int age = age(at);
    if (age < lastAge) {
      words[at + POINT_WORDS] += 1 << LANE_BITS;
    }
    int shift = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(age);
    long ownBits = (LANE_MASK >>> shift) * EACH_LANE;
    long topBits = TOP_BITS >>> shift;
    // Unrolled, since setting up a loop would take longer than these four steps.
    int target = POINT_WORDS * (symbol & MASK);
    words[at] += (((TARGETS[target] - words[at]) >>> shift) & ownBits) - topBits;
    words[at + 1] += (((TARGETS[target + 1] - words[at + 1]) >>> shift) & ownBits) - topBits;
    words[at + 2] += (((TARGETS[target + 2] - words[at + 2]) >>> shift) & ownBits) - topBits;
    words[at + 3] += (((TARGETS[target + 3] - words[at + 3]) >>> shift) & ownBits) - topBits;
  }
}
