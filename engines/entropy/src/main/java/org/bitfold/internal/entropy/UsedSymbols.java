package org.bitfold.internal.entropy;

/**
 * The symbols of an alphabet that occur, in order. A short segment uses few of them, in no pattern.
 * Loops over this list therefore take a fraction of the time of loops that test every symbol.
 */
final class UsedSymbols {
  /** The largest alphabet that a {@link LengthTable} can hold. */
  private static final UsedSymbols EVERY = new UsedSymbols(511);

  static {
    for (int symbol = 0; symbol < EVERY.symbols.length; symbol++) {
      EVERY.symbols[symbol] = symbol;
    }
  }

  private final int[] symbols;
  private int count;

  UsedSymbols(int alphabetSize) {
    this(new int[alphabetSize], 0);
  }

  private UsedSymbols(int[] symbols, int count) {
    this.symbols = symbols;
    this.count = count;
  }

  /** Returns all symbols of an alphabet, for a caller that has no shorter list. */
  static UsedSymbols all(int alphabetSize) {
    return new UsedSymbols(EVERY.symbols, alphabetSize);
  }

  /** Lists the symbols whose count or length is not 0. */
  void find(int[] bySymbol) {
    int[] symbols = this.symbols;
    int found = 0;
    for (int symbol = 0; symbol < symbols.length; symbol++) {
      // Without a branch: a symbol that does not occur is overwritten by the next.
      symbols[found] = symbol;
      found += Branchless.oneIfNegative(-bySymbol[symbol]);
    }
    count = found;
  }

  int count() {
    return count;
  }

  int get(int index) {
    return symbols[index];
  }
}
