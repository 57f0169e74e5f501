package org.bitfold.deflate;

/** How hard an encoder works, from 1 to 9. */
record Level(int number) {
  /** The default of gzip and the JDK. */
  static final Level USUAL = new Level(6);

  TokenParser newParser() {
    return switch (number) {
      case 1 -> new GreedyTokenParser();
      case 2 -> new LazyTokenParser(/* tableBits= */ 15, /* depth= */ 1);
      case 3 -> new LazyTokenParser(/* tableBits= */ 16, /* depth= */ 2);
      case 4 -> new LazyTokenParser(/* tableBits= */ 16, /* depth= */ 3);
      case 5 -> new LazyTokenParser(/* tableBits= */ 16, /* depth= */ 5);
      case 6 -> new LazyTokenParser(/* tableBits= */ 16, /* depth= */ 8);
      case 7 -> new LazyTokenParser(/* tableBits= */ 17, /* depth= */ 64);
      case 8 ->
          new CostTokenParser(
              /* passes= */ 1, new MatchLists(/* depth= */ 24, /* spans...= */ 3, 4, 8, 32));
      default ->
          new CostTokenParser(
              /* passes= */ 2, new MatchLists(/* depth= */ 256, /* spans...= */ 3, 4, 8, 16, 48));
    };
  }

  /** Returns the number of tokens between the places where a block may end. */
  int grain() {
    return number <= 3 ? 8192 : number <= 6 ? 2048 : 512;
  }
}
