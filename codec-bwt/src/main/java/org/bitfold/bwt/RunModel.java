package org.bitfold.bwt;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.internal.entropy.BitCoder;

/**
 * Codes a transformed block as runs, each a byte and a length, bit by bit. A bit's probability is
 * the mean of three counters: one that forgets quickly, since each stretch of the transform has its
 * own few bytes, and two that remember what followed the latest runs.
 *
 * <p>The same calls serve the decoder, which ignores the values passed in. A probability has its
 * lowest bit set, so that it is never 0. The weights and rates are part of the format.
 */
final class RunModel {
  /** A length's <i>width</i> is the number of binary digits after its leading 1. */
  private static final int MAX_WIDTH = 30;

  // A counter moves 2^-rate of the way to each bit.
  private static final int QUICK_RATE = 3;
  private static final int MEDIUM_RATE = 4;
  private static final int SLOW_RATE = 6;

  /**
   * A length's first three digits have the digits before as context. Later ones share a counter.
   */
  private static final int DIGIT_NODES = 8;

  // The level moves 2^-LEVEL_RATE of the way to LEVEL_PER_WIDTH times each width.
  private static final int MAX_LEVEL = 255;
  private static final int LEVEL_PER_WIDTH = 64;
  private static final int LEVEL_RATE = 3;

  // The two contexts of a width besides the run's byte:
  //
  //   bits         7..2                                   1..0
  //   by level     the top six bits of the level          returned
  //   by history   the byte's last three widths, 0 to 3   returned
  //
  // Returned is 1 if the run before last had the same byte, 2 if the one before that had, else 0.
  private static final int FIELD_BITS = 2;
  private static final int FIELD_MAX = (1 << FIELD_BITS) - 1;
  private static final int LEVEL_MASK = 0xFC;
  private static final int WIDTHS_MASK = 0x3F;

  // Where each table of counters starts.
  private static final int BYTE_BY_LAST = 256;
  private static final int BYTE_BY_SECOND = BYTE_BY_LAST + (256 << 8);
  private static final int WIDTH_BY_BYTE = BYTE_BY_SECOND + (256 << 8);
  private static final int WIDTH_BY_LEVEL = WIDTH_BY_BYTE + (MAX_WIDTH << 8);
  private static final int WIDTH_BY_HISTORY = WIDTH_BY_LEVEL + (MAX_WIDTH << 8);
  private static final int DIGITS = WIDTH_BY_HISTORY + (MAX_WIDTH << 8);
  private static final int COUNTERS = DIGITS + DIGIT_NODES * (MAX_WIDTH + 1);

  static final int MEMORY = Character.BYTES * COUNTERS + Integer.BYTES * 256;

  private final char[] counters = new char[COUNTERS];

  /** By byte: the widths of its last three runs, two bits each. */
  private final int[] widthsOf = new int[256];

  /**
   * The bytes of the last four runs:
   *
   * <pre>
   * bits 31..24         23..16        15..8          7..0
   *      fourth last    third last    second last    last
   * </pre>
   */
  private int recent;

  /** A moving average of the widths, from 0 to 255. */
  private int level;

  void reset() {
    Arrays.fill(counters, (char) (BitCoder.CERTAIN / 2));
    Arrays.fill(widthsOf, 0);
    recent = 0;
    level = 0;
  }

  int codeByte(BitCoder coder, int value) throws IOException {
    char[] counters = this.counters;
    int byLast = BYTE_BY_LAST + ((recent & 0xFF) << 8);
    int bySecond = BYTE_BY_SECOND + (recent & 0xFF00);
    int node = 1;
    for (int place = 7; place >= 0; place--) {
      int quick = counters[node];
      int last = counters[byLast + node];
      int second = counters[bySecond + node];
      // The three counters weigh 3/8, 3/8 and 2/8.
      int bit = coder.code(value >> place & 1, (3 * (quick + last) + 2 * second) >> 3 | 1);
      counters[node] = follow(quick, bit, QUICK_RATE);
      counters[byLast + node] = follow(last, bit, MEDIUM_RATE);
      counters[bySecond + node] = follow(second, bit, MEDIUM_RATE);
      node = node << 1 | bit;
    }
    recent = recent << 8 | (node & 0xFF);
    return node & 0xFF;
  }

  /** Codes a run's length: its width in unary, and then that many digits. */
  int codeLength(BitCoder coder, int length) throws IOException {
    int value = recent & 0xFF;
    int returned = value == (recent >>> 16 & 0xFF) ? 1 : value == recent >>> 24 ? 2 : 0;
    int width =
        codeWidth(
            coder,
            length,
            value,
            (level & LEVEL_MASK) | returned,
            widthsOf[value] << FIELD_BITS | returned);
    widthsOf[value] = (widthsOf[value] << FIELD_BITS | Math.min(FIELD_MAX, width)) & WIDTHS_MASK;
    level += (Math.min(MAX_LEVEL, LEVEL_PER_WIDTH * width) - level) >> LEVEL_RATE;
    int coded = 1;
    for (int place = width - 1; place >= 0; place--) {
      int counter = DIGITS + DIGIT_NODES * width + (coded < DIGIT_NODES ? coded : 0);
      int bit = coder.code(length >> place & 1, counters[counter] | 1);
      counters[counter] = follow(counters[counter], bit, SLOW_RATE);
      coded = coded << 1 | bit;
    }
    return coded;
  }

  private int codeWidth(BitCoder coder, int length, int value, int level, int history)
      throws IOException {
    char[] counters = this.counters;
    for (int width = 0; width < MAX_WIDTH; width++) {
      int byByte = WIDTH_BY_BYTE + (width << 8 | value);
      int byLevel = WIDTH_BY_LEVEL + (width << 8 | level);
      int byHistory = WIDTH_BY_HISTORY + (width << 8 | history);
      // The three counters weigh 2/4, 1/4 and 1/4.
      int wider =
          coder.code(
              isWider(length, width),
              (2 * counters[byByte] + counters[byLevel] + counters[byHistory]) >> 2 | 1);
      counters[byByte] = follow(counters[byByte], wider, MEDIUM_RATE);
      counters[byLevel] = follow(counters[byLevel], wider, SLOW_RATE);
      counters[byHistory] = follow(counters[byHistory], wider, SLOW_RATE);
      if (wider == 0) {
        return width;
      }
    }
    return MAX_WIDTH;
  }

  /** Returns 1 if a length's width is more than this, and otherwise 0, without a branch. */
  private static int isWider(int length, int width) {
    return (1 - (length >> width)) >>> (Integer.SIZE - 1);
  }

  /** Moves a counter towards a bit, by 2^-rate of the way. */
  private static char follow(int counter, int bit, int rate) {
    // -bit is all ones or zero, so the target is the highest probability or 0.
    return (char) (counter + (((-bit & (BitCoder.CERTAIN - 1)) - counter) >> rate));
  }
}
