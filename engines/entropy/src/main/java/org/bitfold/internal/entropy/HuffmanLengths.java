package org.bitfold.internal.entropy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.explain.Show;

/**
 * Huffman's algorithm: merge the two lightest trees until one is left.
 *
 * <p>For counts 15, 7, 6, 6, 5 the merges are 5+6=11, 6+7=13, 11+13=24 and 15+24=39, so the lengths
 * are 1, 3, 3, 3, 3. Merged trees come out in rising weight, so two queues replace a heap: the
 * sorted leaves, and the merged trees in the order made.
 */
public final class HuffmanLengths implements CodeLengths {
  private final SymbolOrder order;
  private final PackageMerge packageMerge = new PackageMerge();

  /** The symbols that occur, rarest first. They are the leaves, which are the first nodes. */
  private final int[] symbols;

  /** By node: first the leaves, and then the merged trees. */
  private final long[] weights;

  /**
   * The nodes taken, two for each merge in order. Merge {@code m} makes node {@code leaves + m}.
   */
  private final int[] taken;

  private final int[] depths;
  private final int[] lengths;
  private int leaves;

  /** Creates a reusable builder of codes for an alphabet of this size. */
  public HuffmanLengths(int alphabetSize) {
    order = new SymbolOrder(alphabetSize);
    symbols = new int[alphabetSize];
    weights = new long[2 * alphabetSize];
    taken = new int[2 * alphabetSize];
    depths = new int[2 * alphabetSize];
    lengths = new int[alphabetSize];
  }

  /** Returns the best lengths of at most {@code maxLength}. A lone symbol gets one bit. */
  @Override
  public int[] of(long[] counts, int maxLength) {
    buildTree(counts);
    findDepths();
    if (leaves > 0 && depths[0] > maxLength) {
      packageMerge.findLengths(weights, leaves, maxLength, depths);
    }
    Arrays.fill(lengths, 0);
    for (int i = 0; i < leaves; i++) {
      lengths[symbols[i]] = Math.max(1, depths[i]);
    }
    return lengths;
  }

  private void buildTree(long[] counts) {
    leaves = order.sort(counts);
    Arrays.fill(weights, leaves, 2 * leaves, 0);
    for (int i = 0; i < leaves; i++) {
      symbols[i] = order.symbol(leaves - 1 - i);
      weights[i] = counts[symbols[i]];
    }
    int nextLeaf = 0;
    int nextTree = leaves;
    for (int i = 0; i < takenCount(); i++) {
      int parent = leaves + i / 2;
      // A tie goes to the leaf, which keeps the tree shallow.
      boolean leaf =
          nextLeaf < leaves && (nextTree == parent || weights[nextLeaf] <= weights[nextTree]);
      taken[i] = leaf ? nextLeaf++ : nextTree++;
      weights[parent] += weights[taken[i]];
    }
  }

  /** Every node but the root is taken once. */
  private int takenCount() {
    return Math.max(0, 2 * leaves - 2);
  }

  /** Returns the merges, and the code in which the lighter tree of each takes a 0. */
  public TextbookCode textbook(long[] counts, IntFunction<String> label) {
    buildTree(counts);
    String[] codes = new String[CanonicalCode.SYMBOLS];
    Arrays.fill(codes, "");
    if (leaves == 1) {
      codes[symbols[0]] = "0";
    }
    List<List<String>> merges = new ArrayList<>();
    for (int i = 0; i < takenCount(); i += 2) {
      int lighter = taken[i];
      int heavier = taken[i + 1];
      leavesOf(lighter).forEach(symbol -> codes[symbol] = "0" + codes[symbol]);
      leavesOf(heavier).forEach(symbol -> codes[symbol] = "1" + codes[symbol]);
      merges.add(
          Show.row(
              i / 2 + 1,
              TextbookCode.group(leavesOf(lighter), label),
              weights[lighter],
              TextbookCode.group(leavesOf(heavier), label),
              weights[heavier],
              weights[leaves + i / 2]));
    }
    return new TextbookCode(
        List.of(codes),
        new Section.Table(
            "Merges",
            List.of("step", "lightest (0)", "weight", "next (1)", "weight", "merged"),
            merges));
  }

  private IntStream leavesOf(int node) {
    int merge = node - leaves;
    return merge < 0
        ? IntStream.of(symbols[node])
        : IntStream.concat(leavesOf(taken[2 * merge]), leavesOf(taken[2 * merge + 1]));
  }

  private void findDepths() {
    int root = takenCount();
    depths[root] = 0;
    for (int i = takenCount() - 1; i >= 0; i--) {
      depths[taken[i]] = depths[leaves + i / 2] + 1;
    }
  }
}
