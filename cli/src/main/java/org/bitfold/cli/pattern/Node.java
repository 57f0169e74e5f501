package org.bitfold.cli.pattern;

import java.util.BitSet;
import java.util.List;

/** A pattern, or a part of one. */
sealed interface Node {
  /** One character of a set. The set is never changed, and never has the line feed. */
  record Chars(BitSet members) implements Node {}

  record Sequence(List<Node> parts) implements Node {}

  record Choice(List<Node> options) implements Node {}

  record Repeat(Node part, int min, int max) implements Node {
    static final int UNBOUNDED = Integer.MAX_VALUE;
  }

  /** A condition on a place between two characters. */
  enum Anchor implements Node {
    LINE_START,
    LINE_END,
    WORD_START,
    WORD_END,
    WORD_EDGE,
    NO_WORD_EDGE,
    NO_WORD_BEFORE,
    NO_WORD_AFTER
  }

  /** Returns about how many steps a matcher needs for a node, once its repeats are spelt out. */
  static double size(Node node) {
    if (node instanceof Repeat repeat) {
      return 1 + size(repeat.part) * (repeat.max == Repeat.UNBOUNDED ? repeat.min + 1 : repeat.max);
    }
    double size = 1;
    for (Node child : children(node)) {
      size += size(child);
    }
    return size;
  }

  static List<Node> children(Node node) {
    if (node instanceof Sequence sequence) {
      return sequence.parts;
    } else if (node instanceof Choice choice) {
      return choice.options;
    }
    return node instanceof Repeat repeat ? List.of(repeat.part) : List.of();
  }
}
