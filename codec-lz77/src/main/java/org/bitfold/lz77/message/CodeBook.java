package org.bitfold.lz77.message;

import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.CanonicalCode;

/**
 * {@link Codes} as a table for writing, with an entry for each code and symbol:
 *
 * <pre>
 * bits 25..5                                 4..0
 *      the bits to write, the first lowest   their number
 * </pre>
 *
 * <p>For a symbol that has no code, those bits are the escape and then the symbol.
 */
final class CodeBook {
  static final CodeBook TEXT = new CodeBook(FixedCodes.TEXT);
  static final CodeBook BINARY = new CodeBook(FixedCodes.BINARY);

  /** An escape, a symbol and its extra bits take at most 12 + 9 + 15 bits. */
  static final int MAX_BYTES_PER_TOKEN = 5;

  private static final int COUNT_BITS = 5;
  private static final int COUNT_MASK = (1 << COUNT_BITS) - 1;

  private final Codes codes;
  private final byte[] codeOfContext;
  private final int[] entries;
  private final int[] codeWords = new int[Symbols.COUNT];

  CodeBook(Codes codes) {
    this.codes = codes;
    codeOfContext = codes.codeOfContext;
    entries = new int[codes.lengths.length << Symbols.BITS];
    update();
  }

  /** Rebuilds the table after the codes' lengths have changed. */
  void update() {
    for (int code = 0; code < codes.lengths.length; code++) {
      int[] lengths = codes.lengths[code];
      CanonicalCode.assign(lengths, codeWords);
      int escape = codeWords[Symbols.ESCAPE];
      int escapeLength = lengths[Symbols.ESCAPE];
      for (int symbol = 0; symbol < Symbols.ESCAPE; symbol++) {
        entries[(code << Symbols.BITS) + symbol] =
            lengths[symbol] > 0
                ? entry(codeWords[symbol], lengths[symbol])
                : entry(escape | (symbol << escapeLength), escapeLength + Symbols.BITS);
      }
    }
  }

  /** Returns the number of bits that a symbol takes. */
  int price(int context, int symbol) {
    return lookUp(context, symbol) & COUNT_MASK;
  }

  /** Returns the bits of a symbol, the first one lowest. */
  int bits(int context, int symbol) {
    return lookUp(context, symbol) >>> COUNT_BITS;
  }

  /**
   * Writes tokens after {@code zeros} zero bits, and returns the number of bytes. It may also
   * overwrite the eight bytes after those.
   */
  int write(MessageTokens tokens, int zeros, byte[] out) {
    // Each token stores a whole word at the first unfinished byte. That byte is at most
    // MAX_BYTES_PER_TOKEN further for each token, and the word fits in the slack after that.
    assert MAX_BYTES_PER_TOKEN * tokens.count + Long.BYTES <= out.length;
    long[] array = tokens.array;
    long pending = 0;
    int pendingBits = zeros;
    int at = 0;
    for (int i = 0; i < tokens.count; i++) {
      long token = array[i];
      int entry = lookUp(MessageTokens.context(token), MessageTokens.symbol(token));
      pending |= (long) (entry >>> COUNT_BITS) << pendingBits;
      pendingBits += entry & COUNT_MASK;
      pending |= (long) MessageTokens.extra(token) << pendingBits;
      pendingBits += MessageTokens.extraBits(token);
      Words.putLong(out, at, pending);
      int wholeBytes = pendingBits >>> 3;
      at += wholeBytes;
      pending >>>= wholeBytes * Byte.SIZE;
      pendingBits &= Byte.SIZE - 1;
    }
    assert at <= MAX_BYTES_PER_TOKEN * tokens.count;
    return pendingBits > 0 ? at + 1 : at;
  }

  private int lookUp(int context, int symbol) {
    return entries[(codeOfContext[context] << Symbols.BITS) + symbol];
  }

  private static int entry(int bits, int count) {
    return (bits << COUNT_BITS) | count;
  }
}
