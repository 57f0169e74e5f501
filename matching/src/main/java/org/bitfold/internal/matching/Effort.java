package org.bitfold.internal.matching;

/**
 * How hard an encoder searches for matches.
 *
 * @param step 1 to 3 probe hash tables, 4 and 5 search chains lazily, 6 and 7 parse by cost
 * @param comparing whether step 3 compares the first match that it finds with a rival
 * @param smallTables whether steps 4 and 5 keep shorter chains, to save memory
 */
public record Effort(int step, boolean comparing, boolean smallTables) {
  public Effort(int step, boolean comparing) {
    this(step, comparing, false);
  }

  public Effort withSmallTables() {
    return new Effort(step, comparing, true);
  }

  Parser newParser() {
    return switch (step) {
      case 1 -> new SingleProbeParser(6, 14, 2);
      case 2 -> new SingleProbeParser(6, 17, 0);
      case 3 -> new DoubleProbeParser(comparing);
      case 4 -> new LazyParser(4, smallTables);
      case 5 -> new LazyParser(16, smallTables);
      case 6 -> new CostParser(4, 6, 10);
      default -> new CostParser(3, 4, 5, 6, 8, 11, 16, 28);
    };
  }
}
