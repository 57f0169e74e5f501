package org.bitfold.internal.matching;

import java.util.ArrayList;
import java.util.List;

/**
 * An encoder's parsers, each with the tables for one effort and one size of window. Making tables
 * for a short window takes longer than using them, so several parsers are kept, as long as they are
 * small.
 */
final class Parsers {
  /** The bytes that all may hold together, unless one alone needs more. */
  private static final long BUDGET = 4 << 20;

  private record Kept(Effort effort, long memory, Parser parser) {}

  /** The one that was used last comes last. */
  private final List<Kept> kept = new ArrayList<>();

  /** Returns the most bytes that the parsers hold. */
  static long memory(int blockSize, Effort... efforts) {
    long all = 0;
    long largest = 0;
    for (Effort effort : efforts) {
      Parser parser = effort.newParser();
      long last = 0;
      for (int size = Matches.fullTableSize(1);
          size <= Matches.fullTableSize(blockSize);
          size *= 2) {
        long memory = parser.memory(size);
        all += memory == last ? 0 : memory;
        last = memory;
      }
      largest = Math.max(largest, last);
    }
    return Math.max(largest, Math.min(BUDGET, all));
  }

  /**
   * Tables stop growing at some size, so a parser suits all windows for which it needs the same
   * memory.
   */
  Parser get(Effort effort, int window) {
    int size = Matches.fullTableSize(window);
    for (int i = kept.size() - 1; i >= 0; i--) {
      Kept old = kept.get(i);
      if (old.effort.equals(effort) && old.parser.memory(size) == old.memory) {
        kept.add(kept.remove(i));
        return old.parser;
      }
    }
    // A new parser has no tables yet, so the heap need not hold those that go beside its own.
    Parser parser = effort.newParser();
    kept.add(new Kept(effort, parser.memory(size), parser));
    while (kept.size() > 1 && held() > BUDGET) {
      kept.remove(0);
    }
    return parser;
  }

  private long held() {
    long held = 0;
    for (Kept one : kept) {
      held += one.memory;
    }
    return held;
  }
}
