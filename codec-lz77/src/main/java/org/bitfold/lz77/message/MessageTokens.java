package org.bitfold.lz77.message;

/**
 * A parsed message: one token for a literal, and two for a match, its length and then its place.
 *
 * <pre>
 * bits 63..32       31..24              18..9     8..0
 *      extra bits   number of those     context   symbol
 * </pre>
 */
final class MessageTokens {
  private static final int EXTRA_COUNT_SHIFT = 24;

  long[] array = {};
  int count;
  int literals;

  /** Empties the list. A match has more bytes than tokens, so the length bounds their number. */
  void clear(int messageLength) {
    if (array.length < messageLength) {
      array = new long[Buffers.capacityFor(messageLength)];
    }
    count = 0;
    literals = 0;
  }

  int matches() {
    return (count - literals) / 2;
  }

  /** Adds a range of literals, and returns the context after them. */
  int addLiterals(byte[] bytes, int from, int to, int firstContext) {
    long[] array = this.array;
    int shift = count - from;
    int context = firstContext;
    for (int at = from; at < to; at++) {
      int literal = bytes[at] & 0xFF;
      array[at + shift] = ((long) context << Symbols.BITS) | literal;
      context = literal;
    }
    count += to - from;
    literals += to - from;
    return context;
  }

  /** Adds a symbol, followed by the low {@code extraBits} bits of a number. */
  void add(int context, int symbol, int number, int extraBits) {
    long extra = number & ((1 << extraBits) - 1);
    array[count++] =
        (extra << Integer.SIZE)
            | ((extraBits << EXTRA_COUNT_SHIFT) | (context << Symbols.BITS) | symbol);
  }

  static int symbol(long token) {
    return (int) token & Symbols.MASK;
  }

  static int context(long token) {
    return ((int) token >>> Symbols.BITS) & (Symbols.CONTEXTS - 1);
  }

  static int extraBits(long token) {
    return (int) token >>> EXTRA_COUNT_SHIFT;
  }

  static int extra(long token) {
    return (int) (token >>> Integer.SIZE);
  }
}
