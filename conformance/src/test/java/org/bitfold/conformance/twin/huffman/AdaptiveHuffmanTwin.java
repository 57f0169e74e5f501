package org.bitfold.conformance.twin.huffman;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.bitfold.conformance.twin.Cursor;

/** The payload of huffman-adaptive. */
public final class AdaptiveHuffmanTwin {
  private record Tree(int weight, List<Integer> values) {}

  private record Code(int length, long bits) {}

  private AdaptiveHuffmanTwin() {}

  public static byte[] decode(Cursor in, int n) {
    byte[] out = new byte[n];
    int[] weights = new int[256];
    Arrays.fill(weights, 1);
    int done = 0;
    while (done < n) {
      if (Arrays.stream(weights).sum() > (1 << 17)) {
        Arrays.setAll(weights, value -> (weights[value] + 1) / 2);
      }
      Map<Code, Integer> values = canonicalCodes(depths(weights));
      int end = Math.min(n, done + Math.min(2048, 16 + done / 4));
      while (done < end) {
        int value = nextValue(in, values);
        weights[value] += 16;
        out[done++] = (byte) value;
      }
    }
    in.skipPadding();
    return out;
  }

  private static int[] depths(int[] weights) {
    List<Tree> leaves = new ArrayList<>();
    for (int value = 255; value >= 0; value--) {
      leaves.add(new Tree(weights[value], List.of(value)));
    }
    // The sort is stable, so equal weights stay by falling value.
    leaves.sort(Comparator.comparingInt(Tree::weight));
    Queue<Tree> first = new ArrayDeque<>(leaves);
    Queue<Tree> second = new ArrayDeque<>();
    int[] depths = new int[256];
    for (int i = 0; i < 255; i++) {
      Tree one = takeLightest(first, second);
      Tree other = takeLightest(first, second);
      List<Integer> union = new ArrayList<>(one.values());
      union.addAll(other.values());
      for (int value : union) {
        depths[value]++;
      }
      second.add(new Tree(one.weight() + other.weight(), union));
    }
    return depths;
  }

  private static Tree takeLightest(Queue<Tree> first, Queue<Tree> second) {
    if (first.isEmpty()) {
      return second.remove();
    }
    if (second.isEmpty() || first.element().weight() <= second.element().weight()) {
      return first.remove();
    }
    return second.remove();
  }

  // Not the prefix twin's, whose lengths stop at 12.
  private static Map<Code, Integer> canonicalCodes(int[] lengths) {
    Map<Code, Integer> values = new HashMap<>();
    long next = 0;
    for (int length = 1; values.size() < 256; length++) {
      next *= 2;
      for (int value = 0; value < 256; value++) {
        if (lengths[value] == length) {
          values.put(new Code(length, next++), value);
        }
      }
    }
    return values;
  }

  private static int nextValue(Cursor in, Map<Code, Integer> values) {
    Code code = new Code(0, 0);
    // The tree is full, so any bits lead to a value.
    while (!values.containsKey(code)) {
      code = new Code(code.length() + 1, 2 * code.bits() + in.bit());
    }
    return values.get(code);
  }
}
