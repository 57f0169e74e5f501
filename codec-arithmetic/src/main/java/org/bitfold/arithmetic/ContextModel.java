package org.bitfold.arithmetic;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.bitfold.internal.entropy.BitCoder;

/**
 * Predicts a byte's bits, highest first, from the bytes before it.
 *
 * <p>Each order counts what followed its context. Its estimate leans on that of the order below,
 * less as its count grows: a context seen {@code n} times gets the weight {@code n / (n + 2)}. So a
 * new context costs nothing, and a familiar one has its own way.
 */
final class ContextModel {
  static final int MAX_ORDER = 2;

  /** A node is the share of ones in its top 22 bits, and how many bits it has seen in the rest. */
  private static final int COUNT_BITS = 10;

  /** The count stops here, so that old bytes fade and nothing overflows. */
  private static final int MAX_COUNT = (1 << COUNT_BITS) - 1;

  private static final int ORDER_1 = 1 << 8;
  private static final int ORDER_2 = ORDER_1 + (1 << 16);
  private static final int[] TRUST =
      IntStream.rangeClosed(0, MAX_COUNT).map(n -> (n << 12) / (n + 2)).toArray();
  private static final int[] STEP =
      IntStream.rangeClosed(0, MAX_COUNT).map(n -> (1 << 16) / (n + 1)).toArray();

  private int[] nodes = {};
  private int order;
  private int rowBits;

  /** The last two bytes, the latest lowest. */
  private int history;

  /** Returns how many nodes a block needs. Order 2 has a hashed table of 16 to 32 for each byte. */
  static int nodeCount(int order, int length) {
    return order == 0 ? ORDER_1 : order == 1 ? ORDER_2 : ORDER_2 + (16 << rowBits(length));
  }

  private static int rowBits(int length) {
    return Math.min(18, 32 - Integer.numberOfLeadingZeros(length | 0xFF));
  }

  void reset(int order, int length) {
    this.order = order;
    rowBits = rowBits(length);
    history = 0;
    int count = nodeCount(order, length);
    if (nodes.length < count) {
      // Lets go of the old array first, so that the heap need not hold both.
      nodes = new int[0];
      nodes = new int[count];
    } else {
      Arrays.fill(nodes, 0, count, 0);
    }
  }

  /** Writes a byte, or reads one in its place, and returns it. */
  int code(BitCoder coder, int value) throws IOException {
    int prefix = 1;
    // A half byte's 15 nodes share a row, which is one cache line.
    for (int place = 7; place >= 0; ) {
      int row = ORDER_2 + 16 * (((history << 8 | prefix) * 0x9E3779B1) >>> -rowBits);
      for (int node = 1; node < 16; place--) {
        int bit =
            codeBit(
                coder,
                value >> place & 1,
                prefix,
                ORDER_1 + ((history & 0xFF) << 8 | prefix),
                row + node);
        prefix = prefix << 1 | bit;
        node = node << 1 | bit;
      }
    }
    history = (history << 8 | (prefix & 0xFF)) & 0xFFFF;
    return prefix & 0xFF;
  }

  private int codeBit(BitCoder coder, int bit, int zeroth, int first, int second)
      throws IOException {
    int[] nodes = this.nodes;
    int probability = lean(nodes[zeroth], BitCoder.CERTAIN / 2);
    probability = order < 1 ? probability : lean(nodes[first], probability);
    probability = order < 2 ? probability : lean(nodes[second], probability);
    int coded = coder.code(bit, Math.max(1, probability));
    nodes[zeroth] = learn(nodes[zeroth], coded);
    if (order >= 1) {
      nodes[first] = learn(nodes[first], coded);
    }
    if (order >= 2) {
      nodes[second] = learn(nodes[second], coded);
    }
    return coded;
  }

  private static int lean(int node, int below) {
    return below + ((((node >>> 16) - below) * TRUST[node & MAX_COUNT]) >> 12);
  }

  private static int learn(int node, int bit) {
    int count = node & MAX_COUNT;
    int share = node >>> COUNT_BITS;
    share += (int) (((long) ((-bit >>> COUNT_BITS) - share) * STEP[count]) >> 16);
    return share << COUNT_BITS | Math.min(count + 1, MAX_COUNT);
  }
}
