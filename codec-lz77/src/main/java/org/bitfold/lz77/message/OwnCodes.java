package org.bitfold.lz77.message;

import java.io.IOException;
import org.bitfold.codec.Sink;
import org.bitfold.internal.entropy.HuffmanLengths;

/** Counts a part's symbols, prices them in the fixed codes, and makes Huffman codes for them. */
final class OwnCodes {
  /** With fewer literals or matches than this, a second main code seldom repays its table. */
  private static final int MIN_TO_SPLIT = 32;

  /** A second main code is built only if the estimate says that it saves a 16th. */
  private static final int SPLIT_GAIN_DIVISOR = 16;

  private final Tally afterLiteral = new Tally();
  private final Tally afterMatch = new Tally();
  private final Tally places = new Tally();
  private final Tally main = new Tally();

  /** Indexed by a context's top two bits: whether it is for a place, and whether after a match. */
  private final long[][] countsByKind = {
    afterLiteral.counts, afterMatch.counts, places.counts, places.counts
  };

  private final HuffmanLengths huffman = new HuffmanLengths(Symbols.COUNT);
  private final CodeBook joinedBook = new CodeBook(Codes.of(main.lengths, places.lengths));
  private final CodeBook splitBook =
      new CodeBook(Codes.of(afterLiteral.lengths, afterMatch.lengths, places.lengths));

  // In bits. Every form has the same extra bits.
  private int extras;
  private int fixedPlaces;

  private boolean canSplit;
  private boolean split;
  private boolean ownPlaces;

  void count(MessageTokens tokens) {
    afterLiteral.clear();
    afterMatch.clear();
    places.clear();
    int extraBits = 0;
    for (int i = 0; i < tokens.count; i++) {
      long token = tokens.array[i];
      countsByKind[MessageTokens.context(token) / Symbols.AFTER_MATCH][
          MessageTokens.symbol(token)]++;
      extraBits += MessageTokens.extraBits(token);
    }
    for (int symbol = 0; symbol < Symbols.COUNT; symbol++) {
      main.counts[symbol] = afterLiteral.counts[symbol] + afterMatch.counts[symbol];
    }
    extras = extraBits;
    fixedPlaces = places.priceIn(CodeBook.TEXT, Symbols.FOR_PLACE);
    canSplit = Math.min(tokens.literals, tokens.matches()) >= MIN_TO_SPLIT;
  }

  /** Returns the part's size in bytes in one of the fixed codes. */
  int sizeIn(CodeBook fixed) {
    return size(main.priceIn(fixed, 0) + fixedPlaces);
  }

  /**
   * Chooses which codes to build, and returns a quick, low estimate of what {@link #build} gives.
   */
  int estimate() {
    int joinedBits = main.estimate();
    int splitBits = canSplit ? afterLiteral.estimate() + afterMatch.estimate() : joinedBits;
    int placeBits = places.estimate();
    split = splitBits < joinedBits - joinedBits / SPLIT_GAIN_DIVISOR;
    ownPlaces = placeBits < fixedPlaces;
    return size((split ? splitBits : joinedBits) + Math.min(placeBits, fixedPlaces));
  }

  /** Makes the planned codes, and returns the part's size in bytes with them. */
  int build() throws IOException {
    int mainBits = main.fit(huffman);
    int splitBits = split ? afterLiteral.fit(huffman) + afterMatch.fit(huffman) : mainBits;
    int placeBits = ownPlaces ? places.fit(huffman) : fixedPlaces;
    split = splitBits < mainBits;
    ownPlaces = placeBits < fixedPlaces;
    return size(Math.min(mainBits, splitBits) + Math.min(placeBits, fixedPlaces));
  }

  /** Writes the form and the tables that were built, and returns the book for the tokens. */
  CodeBook writeHead(Sink out) throws IOException {
    out.writeByte(
        PartForm.OWN
            | (split ? PartForm.TWO_MAIN_CODES : 0)
            | (ownPlaces ? PartForm.OWN_PLACES : 0));
    out.write((split ? afterLiteral : main).table.written());
    if (split) {
      out.write(afterMatch.table.written());
    }
    if (ownPlaces) {
      out.write(places.table.written());
    } else {
      System.arraycopy(FixedCodes.PLACE_LENGTHS, 0, places.lengths, 0, Symbols.COUNT);
    }
    CodeBook book = split ? splitBook : joinedBook;
    book.update();
    return book;
  }

  /** Adds the form's byte and the extra bits. */
  private int size(int bits) {
    return 1 + (bits + extras + Byte.SIZE - 1) / Byte.SIZE;
  }
}
