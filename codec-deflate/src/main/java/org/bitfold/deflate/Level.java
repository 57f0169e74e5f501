package org.bitfold.deflate;

/** How hard an encoder works, from 1 to 9. */
record Level(int number) {
  /** The default of gzip and the JDK. */
  static final Level USUAL = new Level(6);

  /**
   * A lazy parser takes the bits of its hash tables and its depth. A parser by cost takes its
   * passes, and its lists take their depth and their chains' spans.
   */
  Parser newParser() {
    return switch (number) {
      case 1 -> new GreedyParser();
      case 2 -> new LazyParser(15, 1);
      case 3 -> new LazyParser(16, 2);
      case 4 -> new LazyParser(16, 3);
      case 5 -> new LazyParser(16, 5);
      case 6 -> new LazyParser(16, 8);
      case 7 -> new LazyParser(17, 64);
      case 8 -> new CostParser(1, new MatchLists(24, 3, 4, 8, 32));
      default -> new CostParser(2, new MatchLists(256, 3, 4, 8, 16, 48));
    };
  }

  /** Returns the number of tokens between the places where a block may end. */
  int grain() {
    return number <= 3 ? 8192 : number <= 6 ? 2048 : 512;
  }
}
