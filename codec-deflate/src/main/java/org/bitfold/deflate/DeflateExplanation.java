package org.bitfold.deflate;

import static org.bitfold.deflate.Alphabet.END_OF_BLOCK;
import static org.bitfold.deflate.Alphabet.LITERALS;
import static org.bitfold.deflate.WindowChains.SLACK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.entropy.CanonicalCode;
import org.bitfold.internal.explain.Figures;
import org.bitfold.internal.explain.Show;

/** Shows the tokens that a level chooses, the bits of each, and the three forms of their block. */
final class DeflateExplanation {
  /** So few bytes make one block at any level. */
  private static final int MAX_BYTES = 512;

  private static final int MAX_ROWS = 40;

  private final byte[] bytes;
  private final int size;
  private final int exampleSize;
  private final PendingTokens tokens = new PendingTokens();
  private final BlockWriter.Sizes sizes;
  private final BlockCodes codes;

  DeflateExplanation(byte[] example, Level level) {
    size = Math.min(example.length, MAX_BYTES);
    exampleSize = example.length;
    bytes = Arrays.copyOf(example, size + SLACK);
    TokenParser parser = level.newParser();
    parser.start(size);
    tokens.clear(size);
    for (int at = 0; at < size; ) {
      at = parser.parse(bytes, at, size, tokens);
    }
    SymbolCounts counts = new SymbolCounts();
    new SymbolCounts.Counter().count(tokens.array, 0, tokens.count, counts);
    BlockWriter writer = new BlockWriter();
    sizes = writer.measure(counts);
    codes = writer.codes(sizes);
  }

  List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section.Note(
            "Deflate first replaces repeated bytes by matches: a length, and a distance back to"
                + " copy from. Then it writes each literal, length and distance in a Huffman code."
                + " A length or distance symbol stands for a range, and extra bits pick from it."
                + Show.ifCut(size, exampleSize)));
    sections.add(Figures.Arcs.of(bytes, size, matches()));
    sections.add(
        Show.firstRowsOf(
            tokens.count,
            "Tokens, in " + (sizes.prefersFixed() ? "the fixed codes" : "the block's own codes"),
            List.of("at", "bytes", "token", "symbols", "code", "bits"),
            tokenRows()));
    int type = sizes.bestType();
    sections.add(
        new Section.Table(
            "The block's three forms",
            List.of("form", "bits", "note"),
            List.of(
                form("stored", sizes.stored(), type == BlockFormat.STORED),
                form("fixed codes", sizes.fixed(), type == BlockFormat.FIXED),
                form("own codes, with their table", sizes.own(), type == BlockFormat.DYNAMIC))));
    sections.add(
        Show.facts(
            "Totals",
            "tokens",
            tokens.count,
            "total bits",
            sizes.least(),
            "at 8 bits a symbol",
            8L * size,
            "saving",
            Show.saving(sizes.least(), size)));
    return sections;
  }

  private List<Figures.Match> matches() {
    List<Figures.Match> matches = new ArrayList<>();
    for (int i = 0, at = 0; i < tokens.count; i++) {
      int token = tokens.array[i];
      if (token >= LITERALS) {
        matches.add(new Figures.Match(at, Token.length(token), Token.distance(token)));
      }
      at += Token.length(token);
    }
    return matches;
  }

  private static List<String> form(String name, int bits, boolean chosen) {
    return Show.row(name, bits, chosen ? "smallest, so it is written" : "");
  }

  private List<List<String>> tokenRows() {
    List<List<String>> rows = new ArrayList<>();
    int at = 0;
    for (int i = 0; i < Math.min(tokens.count, MAX_ROWS); i++) {
      int token = tokens.array[i];
      String text = Show.bytes(bytes, at, at + Token.length(token));
      rows.add(
          token < LITERALS
              ? row(at, text, "literal", token, code(codes.mainLengths, token))
              : matchRow(at, text, token));
      at += Token.length(token);
    }
    rows.add(row(size, "", "end of block", END_OF_BLOCK, code(codes.mainLengths, END_OF_BLOCK)));
    return rows;
  }

  private List<String> matchRow(int at, String text, int match) {
    int length = Token.length(match);
    int distance = Token.distance(match);
    int lengthSymbol = Alphabet.lengthSymbol(length);
    int distanceSymbol = Alphabet.distanceSymbol(distance);
    String bits =
        code(codes.mainLengths, lengthSymbol)
            + extra(
                length - Alphabet.lengthBase(lengthSymbol), Alphabet.lengthExtraBits(lengthSymbol))
            + " "
            + code(codes.distanceLengths, distanceSymbol)
            + extra(Token.distanceExtra(match), Alphabet.distanceExtraBits(distanceSymbol));
    String token = "copy " + length + " from " + distance + " back";
    return row(at, text, token, lengthSymbol + ", " + distanceSymbol, bits);
  }

  private static List<String> row(int at, String text, String token, Object symbols, String bits) {
    return Show.row(at, text, token, symbols, bits, bits.replaceAll("[^01]", "").length());
  }

  /** Returns a symbol's code with its first bit on the left. */
  private static String code(int[] lengths, int symbol) {
    int[] firstBitLowest = new int[lengths.length];
    CanonicalCode.assign(lengths, firstBitLowest);
    return Show.firstBitLeft(firstBitLowest[symbol], lengths[symbol]);
  }

  private static String extra(int value, int bits) {
    return bits == 0 ? "" : "+" + Show.binary(value, bits);
  }
}
