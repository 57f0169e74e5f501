package org.bitfold.lz77.message;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.explain.Figures;
import org.bitfold.internal.explain.Show;

/** Shows a message's literals and matches, their bits in the ready codes, and the form written. */
final class MessageExplanation {
  private static final int MAX_BYTES = 4096;
  private static final int MAX_ROWS = 40;

  private final byte[] bytes;
  private final int exampleSize;
  private final MessageDictionary dictionary;
  private final MessageTokens tokens;
  private final Sink payload = Sink.growing();
  private final List<Figures.Match> matches = new ArrayList<>();
  private int lastDistance = Symbols.LAST_DISTANCE_AT_START;
  private int distanceBeforeLast = Symbols.DISTANCE_BEFORE_LAST_AT_START;

  MessageExplanation(byte[] example, MessageDictionary dictionary, MessageEffort effort)
      throws IOException {
    bytes = Arrays.copyOf(example, Math.min(example.length, MAX_BYTES));
    exampleSize = example.length;
    this.dictionary = dictionary;
    tokens = new MessageParser(dictionary, effort).parse(bytes, 0, bytes.length);
    new MessageEncoder(dictionary, effort).encode(Source.of(bytes), payload);
  }

  List<Section> sections() {
    List<List<String>> rows = new ArrayList<>();
    int bits = 0;
    for (int i = 0, at = 0; i < tokens.count; i++) {
      long token = tokens.array[i];
      int length = 1;
      String meaning = "literal";
      String code = code(token);
      if (MessageTokens.symbol(token) >= Symbols.FIRST_LENGTH) {
        int range = MessageTokens.symbol(token) - Symbols.FIRST_LENGTH;
        length =
            Symbols.MIN_MATCH
                + Symbols.base(range, Symbols.LENGTH_PRECISION)
                + MessageTokens.extra(token);
        meaning = "copy " + length + " from " + place(tokens.array[++i]);
        noteMatch(at, length, tokens.array[i]);
        code += " " + code(tokens.array[i]);
      }
      int size = code.replaceAll("[^01]", "").length();
      rows.add(Show.row(at, Show.bytes(bytes, at, at + length), meaning, code, size));
      bits += size;
      at += length;
    }
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section.Note(
            "A short message cannot repay a table of codes, so this codec has codes ready: fixed"
                + " ones for text, or those of a shared dictionary, which also holds strings to"
                + " copy. A match is a length and a place, and extra bits follow a +. A message"
                + " is written in other codes, or stored, where that is smaller."
                + Show.ifCut(bytes.length, exampleSize)));
    if (!matches.isEmpty()) {
      sections.add(Figures.Arcs.of(bytes, bytes.length, matches));
    }
    sections.add(
        Show.firstRows(
            "Tokens, in the ready codes",
            List.of("at", "bytes", "token", "code", "bits"),
            rows,
            MAX_ROWS));
    sections.add(
        Show.facts(
            "Totals",
            "bits in the ready codes",
            bits,
            "written as",
            form(),
            "bytes written",
            payload.size(),
            "saving",
            Show.saving(Byte.SIZE * payload.size(), bytes.length)));
    return sections;
  }

  private String form() {
    int first = payload.size() == 0 ? 0 : payload.written().array()[0];
    return switch (first) {
      case PartForm.STORED -> "a byte that says so, and the bytes as they are";
      case PartForm.BINARY -> "a byte that says so, and the fixed codes for binary data";
      case PartForm.TEXT -> "a byte that says so, and the fixed codes for text";
      default ->
          PartForm.usesReadyCodes(first)
              ? "a zero bit, and the ready codes"
              : "a byte that says so, and its own codes with their tables";
    };
  }

  /** Keeps a match for the drawing, unless it copies from the dictionary. */
  private void noteMatch(int at, int length, long placeToken) {
    int place = MessageTokens.symbol(placeToken);
    if (place >= Symbols.FIRST_RESUME) {
      return;
    }
    if (place != Symbols.LAST_DISTANCE) {
      int distance =
          place == Symbols.DISTANCE_BEFORE_LAST ? distanceBeforeLast : newDistance(placeToken);
      distanceBeforeLast = lastDistance;
      lastDistance = distance;
    }
    matches.add(new Figures.Match(at, length, lastDistance));
  }

  private static int newDistance(long placeToken) {
    int range = MessageTokens.symbol(placeToken) - Symbols.FIRST_DISTANCE;
    return 1 + Symbols.base(range, Symbols.DISTANCE_PRECISION) + MessageTokens.extra(placeToken);
  }

  private String place(long token) {
    int place = MessageTokens.symbol(token);
    if (place >= Symbols.FIRST_SECTION) {
      int section = (place - Symbols.FIRST_SECTION) << dictionary.positionBits;
      return "the dictionary at " + (section + MessageTokens.extra(token));
    } else if (place >= Symbols.FIRST_RESUME) {
      int shift = place - Symbols.EXACT_RESUME;
      return "the dictionary, resumed" + (shift == 0 ? "" : (shift > 0 ? " at +" : " at ") + shift);
    } else if (place >= Symbols.FIRST_DISTANCE) {
      return newDistance(token) + " back";
    }
    return place == Symbols.LAST_DISTANCE ? "the last distance" : "the distance before the last";
  }

  /** Returns the symbol's bits in the order written, then any extra bits as a number. */
  private String code(long token) {
    CodeBook book = dictionary.book();
    int context = MessageTokens.context(token);
    int symbol = MessageTokens.symbol(token);
    int extraBits = MessageTokens.extraBits(token);
    return Show.firstBitLeft(book.bits(context, symbol), book.price(context, symbol))
        + (extraBits == 0 ? "" : "+" + Show.binary(MessageTokens.extra(token), extraBits));
  }
}
