package org.bitfold.internal.entropy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bitfold.codec.insight.Section;

/**
 * A prefix code as its algorithm builds it, without the format's cap or canonical order.
 *
 * @param codes each symbol's bits, and the empty string for one that does not occur
 * @param steps how the algorithm got there
 */
public record TextbookCode(List<String> codes, Section.Table steps) {
  // A group of more symbols than the first number is shortened to the second.
  private static final int MAX_FULL_GROUP = 8;
  private static final int SHORTENED_GROUP = 5;

  /** Names a group of symbols in a step. */
  public static String group(IntStream symbols, IntFunction<String> label) {
    List<String> labels = symbols.mapToObj(label).toList();
    return labels.size() <= MAX_FULL_GROUP
        ? String.join(" ", labels)
        : String.join(" ", labels.subList(0, SHORTENED_GROUP))
            + " ... ("
            + labels.size()
            + " symbols)";
  }

  public Section.Tree tree(String title, long[] counts, IntFunction<String> label) {
    List<Integer> symbols =
        IntStream.range(0, counts.length).filter(symbol -> counts[symbol] > 0).boxed().toList();
    return new Section.Tree(title, node("", symbols, counts, label));
  }

  private Section.Node node(
      String prefix, List<Integer> symbols, long[] counts, IntFunction<String> label) {
    String edge = prefix.substring(Math.max(0, prefix.length() - 1));
    long weight = symbols.stream().mapToLong(symbol -> counts[symbol]).sum();
    if (symbols.size() == 1 && codes.get(symbols.get(0)).equals(prefix)) {
      return new Section.Node(edge, label.apply(symbols.get(0)), weight, List.of());
    }
    List<Section.Node> children = new ArrayList<>();
    for (String longer : List.of(prefix + "0", prefix + "1")) {
      List<Integer> below =
          symbols.stream().filter(symbol -> codes.get(symbol).startsWith(longer)).toList();
      if (!below.isEmpty()) {
        children.add(node(longer, below, counts, label));
      }
    }
    return new Section.Node(edge, "", weight, children);
  }
}
