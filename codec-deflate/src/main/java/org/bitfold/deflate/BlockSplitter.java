package org.bitfold.deflate;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.internal.entropy.Log2;

/**
 * Decides where blocks end. The tokens are first cut into short blocks of equal size. Then the two
 * neighbours that gain most from sharing their codes are joined, for as long as any two gain.
 */
final class BlockSplitter {
  // A block's header takes about this many bits, and this many more for each symbol in use.
  private static final int HEADER_BITS = 120;
  private static final int HEADER_BITS_PER_SYMBOL = 3;

  private static final class Block {
    final SymbolCounts counts = new SymbolCounts();

    /** The estimated size, in bits times {@link Log2#ONE}. */
    long size;

    /** The same for this block and the next as one. */
    long joinedSize;
  }

  private final int grain;
  private final SymbolCounts.Counter counter = new SymbolCounts.Counter();
  private final SymbolCounts nothing = new SymbolCounts();
  private final List<Block> pool = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();

  /** Creates a splitter that ends blocks only at multiples of {@code grain} tokens. */
  BlockSplitter(int grain) {
    this.grain = grain;
  }

  /** Returns the number of blocks, which is at least one. */
  int split(PendingTokens tokens) {
    blocks.clear();
    for (int from = 0; from == 0 || from < tokens.count; from += grain) {
      if (pool.size() == blocks.size()) {
        pool.add(new Block());
      }
      Block block = pool.get(blocks.size());
      counter.count(tokens.array, from, Math.min(tokens.count, from + grain), block.counts);
      blocks.add(block);
    }
    if (blocks.size() > 1) {
      for (int i = 0; i < blocks.size(); i++) {
        blocks.get(i).size = estimate(counts(i), nothing);
        estimateJoined(i);
      }
      for (int best = bestJoint(); best >= 0; best = bestJoint()) {
        join(best);
      }
    }
    return blocks.size();
  }

  SymbolCounts counts(int block) {
    return blocks.get(block).counts;
  }

  /** Returns the block that gains most from joining the next, or -1 if none gains. */
  private int bestJoint() {
    int best = -1;
    long bestGain = 0;
    for (int i = 0; i + 1 < blocks.size(); i++) {
      long gain = blocks.get(i).size + blocks.get(i + 1).size - blocks.get(i).joinedSize;
      if (gain > bestGain) {
        best = i;
        bestGain = gain;
      }
    }
    return best;
  }

  private void join(int index) {
    Block block = blocks.get(index);
    block.counts.add(blocks.remove(index + 1).counts);
    block.size = block.joinedSize;
    estimateJoined(index - 1);
    estimateJoined(index);
  }

  private void estimateJoined(int index) {
    if (index >= 0 && index + 1 < blocks.size()) {
      blocks.get(index).joinedSize = estimate(counts(index), counts(index + 1));
    }
  }

  /** Extra bits are left out, since they are the same wherever blocks end. */
  private static long estimate(SymbolCounts first, SymbolCounts second) {
    return (long) HEADER_BITS * Log2.ONE
        + estimate(first.main, second.main)
        + estimate(first.distances, second.distances);
  }

  /** The entropy of counts c that sum to n is n log n less the sum of c log c. */
  private static long estimate(int[] first, int[] second) {
    long size = 0;
    int total = 0;
    int used = 0;
    for (int symbol = 0; symbol < first.length; symbol++) {
      int count = first[symbol] + second[symbol];
      // The logarithm of 0 is arbitrary here, and the product is 0 all the same.
      size -= (long) count * Log2.of(count);
      total += count;
      used += oneIfPositive(count);
    }
    return size + (long) total * Log2.of(total) + (long) used * HEADER_BITS_PER_SYMBOL * Log2.ONE;
  }

  private static int oneIfPositive(int count) {
    return -count >>> (Integer.SIZE - 1);
  }

  long memory(int tokens) {
    return (tokens / grain + 1L) * SymbolCounts.MEMORY;
  }
}
