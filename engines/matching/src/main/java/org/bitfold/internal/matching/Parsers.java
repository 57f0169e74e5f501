package org.bitfold.internal.matching;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An encoder's parsers, each with the tables for one effort and one size of window. Those for short
 * windows are all kept, since making tables would take longer than using them. Of the others, only
 * the last is.
 */
final class Parsers {
  private static final int SHORT_WINDOW = 128 << 10;

  private record Kept(Effort effort, int tableSize, Parser parser) {}

  private final List<Kept> forShortWindows = new ArrayList<>();
  private @Nullable Kept forLongWindows;

  /** Returns the most bytes that the parsers for short windows hold, at one effort. */
  static long memoryOfShort(Effort effort, int blockSize) {
    Parser parser = effort.newParser();
    long memory = 0;
    for (int size = Matches.fullTableSize(1);
        size <= Math.min(SHORT_WINDOW, Matches.fullTableSize(blockSize));
        size *= 2) {
      memory += parser.memory(size);
    }
    return memory;
  }

  static long memoryOfLong(Effort effort, int blockSize) {
    return blockSize > SHORT_WINDOW ? effort.newParser().memory(blockSize) : 0;
  }

  Parser get(Effort effort, int window) {
    int tableSize = Matches.fullTableSize(window);
    return window <= SHORT_WINDOW ? forShort(effort, tableSize) : forLong(effort, tableSize);
  }

  private Parser forShort(Effort effort, int tableSize) {
    for (int i = 0; i < forShortWindows.size(); i++) {
      Kept kept = forShortWindows.get(i);
      if (kept.tableSize == tableSize && kept.effort.equals(effort)) {
        return kept.parser;
      }
    }
    Parser parser = effort.newParser();
    forShortWindows.add(new Kept(effort, tableSize, parser));
    return parser;
  }

  private Parser forLong(Effort effort, int tableSize) {
    Kept kept = forLongWindows;
    // Tables stop growing at some size, so a parser may suit windows of several sizes.
    if (kept == null
        || !kept.effort.equals(effort)
        || kept.parser.memory(kept.tableSize) != kept.parser.memory(tableSize)) {
      // A new parser has no tables yet, so the heap need not hold the old beside the new.
      kept = new Kept(effort, tableSize, effort.newParser());
      forLongWindows = kept;
    }
    return kept.parser;
  }
}
