package org.bitfold.arithmetic;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.bitfold.internal.entropy.BitCoder;
import org.bitfold.internal.entropy.GoldenRatio;

/**
 * Predicts a byte's bits, highest first, from the bytes before it.
 *
 * <p>Each order counts what followed its context. Its estimate is blended with that of the order
 * below: a context seen {@code n} times gets the weight {@code n / (n + 2)}. So a new context
 * predicts what the order below does, and a frequent one relies on its own counts.
 */
final class ContextModel {
  static final int MAX_ORDER = 2;

  // A node:
  //
  //   bits 31..10            9..0
  //        share of ones     number of bits seen
  //
  // The top 16 bits of the share are a probability for the range coder.
  private static final int PROBABILITY_SHIFT = 16;
  private static final int COUNT_BITS = 10;

  /** The count stops here, so that old bytes fade and nothing overflows. */
  private static final int MAX_COUNT = (1 << COUNT_BITS) - 1;

  // Where the nodes of each order start.
  private static final int ORDER_1 = 1 << 8;
  private static final int ORDER_2 = ORDER_1 + (1 << 16);

  private static final int TRUST_BITS = 12;
  private static final int STEP_BITS = 16;

  /**
   * Order 2 is hashed to rows. A row has the 15 nodes of half a byte, and the size of a cache line.
   */
  private static final int ROW_SIZE = 16;

  private static final int MAX_ROW_BITS = 18;

  /** By count, the weight n / (n + 2) of a node's estimate, in fixed point. */
  private static final int[] TRUST =
      IntStream.rangeClosed(0, MAX_COUNT).map(n -> (n << TRUST_BITS) / (n + 2)).toArray();

  /** By count, the 1 / (n + 1) of the way that a share moves to the next bit, in fixed point. */
  private static final int[] STEP =
      IntStream.rangeClosed(0, MAX_COUNT).map(n -> (1 << STEP_BITS) / (n + 1)).toArray();

  private int[] nodes = {};
  private int order;
  private int rowBits;

  /** The last two bytes, the latest lowest. */
  private int history;

  /** Returns how many nodes a block needs. Order 2 has a hashed table of 16 to 32 for each byte. */
  static int nodeCount(int order, int length) {
    return order == 0 ? ORDER_1 : order == 1 ? ORDER_2 : ORDER_2 + (ROW_SIZE << rowBits(length));
  }

  private static int rowBits(int length) {
    return Math.min(MAX_ROW_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(length | 0xFF));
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
    for (int place = 7; place >= 0; ) {
      // The key has the last two bytes in bits 23..8, and below them a 1 and the bits coded so far.
      // Java shifts modulo 32, so a shift by -rowBits keeps the top rowBits bits.
      int row =
          ORDER_2 + ROW_SIZE * (((history << 8 | prefix) * GoldenRatio.PRIME_32) >>> -rowBits);
      for (int node = 1; node < ROW_SIZE; place--) {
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
    int probability = blend(nodes[zeroth], BitCoder.CERTAIN / 2);
    probability = order < 1 ? probability : blend(nodes[first], probability);
    probability = order < 2 ? probability : blend(nodes[second], probability);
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

  private static int blend(int node, int below) {
    return below
        + ((((node >>> PROBABILITY_SHIFT) - below) * TRUST[node & MAX_COUNT]) >> TRUST_BITS);
  }

  private static int learn(int node, int bit) {
    int count = node & MAX_COUNT;
    int share = node >>> COUNT_BITS;
    // The shift of -bit gives the highest share for a 1, and 0 for a 0.
    share += (int) (((long) ((-bit >>> COUNT_BITS) - share) * STEP[count]) >> STEP_BITS);
    return share << COUNT_BITS | Math.min(count + 1, MAX_COUNT);
  }
}
