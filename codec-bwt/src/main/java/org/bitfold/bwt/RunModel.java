package org.bitfold.bwt;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.internal.entropy.BitCoder;

/**
 * Codes a transformed block as runs, each a byte and a length, bit by bit. A bit's probability is
 * the mean of three counters: one that forgets quickly, since each stretch of the transform has its
 * own few bytes, and two that remember what followed the latest runs.
 *
 * <p>The same calls serve the decoder, which ignores the values passed in.
 */
final class RunModel {
  private static final int MAX_WIDTH = 30;

  // Where each table of counters starts.
  private static final int BYTE_BY_LAST = 256;
  private static final int BYTE_BY_SECOND = BYTE_BY_LAST + (256 << 8);
  private static final int WIDTH_BY_BYTE = BYTE_BY_SECOND + (256 << 8);
  private static final int WIDTH_BY_LEVEL = WIDTH_BY_BYTE + (MAX_WIDTH << 8);
  private static final int WIDTH_BY_HISTORY = WIDTH_BY_LEVEL + (MAX_WIDTH << 8);
  private static final int DIGITS = WIDTH_BY_HISTORY + (MAX_WIDTH << 8);
  private static final int COUNTERS = DIGITS + 8 * (MAX_WIDTH + 1);

  static final int MEMORY = Character.BYTES * COUNTERS + Integer.BYTES * 256;

  private final char[] counters = new char[COUNTERS];

  /** By byte: the widths of its last three runs, two bits each. */
  private final int[] widthsOf = new int[256];

  /** The bytes of the last runs, the latest lowest. */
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
      int bit = coder.code(value >> place & 1, (3 * (quick + last) + 2 * second) >> 3 | 1);
      counters[node] = follow(quick, bit, 3);
      counters[byLast + node] = follow(last, bit, 4);
      counters[bySecond + node] = follow(second, bit, 4);
      node = node << 1 | bit;
    }
    recent = recent << 8 | (node & 0xFF);
    return node & 0xFF;
  }

  /** Codes the length's width, which is how many digits follow its leading 1, and then those. */
  int codeLength(BitCoder coder, int length) throws IOException {
    int value = recent & 0xFF;
    int returned = value == (recent >>> 16 & 0xFF) ? 1 : value == recent >>> 24 ? 2 : 0;
    int width =
        codeWidth(coder, length, value, (level & 0xFC) | returned, widthsOf[value] << 2 | returned);
    widthsOf[value] = (widthsOf[value] << 2 | Math.min(3, width)) & 0x3F;
    level += (Math.min(255, 64 * width) - level) >> 3;
    int coded = 1;
    for (int place = width - 1; place >= 0; place--) {
      int counter = DIGITS + 8 * width + (coded < 8 ? coded : 0);
      int bit = coder.code(length >> place & 1, counters[counter] | 1);
      counters[counter] = follow(counters[counter], bit, 6);
      coded = coded << 1 | bit;
    }
    return coded;
  }

  private int codeWidth(BitCoder coder, int length, int value, int level, int history)
      throws IOException {
    char[] counters = this.counters;
    for (int width = 0; width < MAX_WIDTH; width++) {
      int a = WIDTH_BY_BYTE + (width << 8 | value);
      int b = WIDTH_BY_LEVEL + (width << 8 | level);
      int c = WIDTH_BY_HISTORY + (width << 8 | history);
      int wider =
          coder.code(
              (1 - (length >> width)) >>> 31,
              (2 * counters[a] + counters[b] + counters[c]) >> 2 | 1);
      counters[a] = follow(counters[a], wider, 4);
      counters[b] = follow(counters[b], wider, 6);
      counters[c] = follow(counters[c], wider, 6);
      if (wider == 0) {
        return width;
      }
    }
    return MAX_WIDTH;
  }

  /** Moves a counter towards a bit, by 2^-slowness of the way. */
  private static char follow(int counter, int bit, int slowness) {
    return (char) (counter + (((-bit & (BitCoder.CERTAIN - 1)) - counter) >> slowness));
  }
}
