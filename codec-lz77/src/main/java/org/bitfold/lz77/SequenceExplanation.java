package org.bitfold.lz77;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.explain.Figures;
import org.bitfold.internal.explain.Figures.Match;
import org.bitfold.internal.explain.Show;
import org.bitfold.internal.matching.Effort;
import org.bitfold.internal.matching.Lz77Encoder;
import org.bitfold.internal.matching.Lz77Parse;

/**
 * Shows the literals and matches that an effort's parser chooses. The tuned parsers find little in
 * a short text, so that gets the textbook's parse first.
 */
final class SequenceExplanation {
  private static final int MAX_ROWS = 40;
  private static final int MAX_SHORT_TEXT = 256;

  private SequenceExplanation() {}

  static List<Section> of(byte[] bytes, Effort effort) throws IOException {
    int length = Math.min(bytes.length, Lz77Parse.MAX_BYTES);
    List<Match> chosen = Lz77Parse.of(bytes, length, effort);
    List<Match> drawn = length <= MAX_SHORT_TEXT ? TextbookParse.of(bytes) : chosen;
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section.Note(
            "A match replaces bytes that occurred before by a length and an offset back. The other"
                + " bytes are literals. A match may overlap the bytes that it writes, and then"
                + " repeats a pattern. Literals, lengths and offsets get separate Huffman codes."
                + Show.ifCut(length, bytes.length)));
    sections.add(Figures.Arcs.of(bytes, length, drawn));
    if (!drawn.equals(chosen)) {
      sections.add(sequences("The textbook's parse", bytes, length, drawn));
      sections.add(
          new Section.Note(
              "Above, each position takes its longest match of three bytes or more. The encoder's"
                  + " search is tuned for long inputs: it skips matches that are too short to pay,"
                  + " and starts none near the end. What it chooses for this text is below."));
    }
    sections.add(sequences("The encoder's parse", bytes, length, chosen));
    int copied = chosen.stream().mapToInt(Match::length).sum();
    Sink payload = Sink.growing();
    new Lz77Encoder(effort).encode(Source.of(bytes, 0, length), payload);
    sections.add(
        Show.facts(
            "The encoder's totals",
            "matches",
            chosen.size(),
            "bytes copied",
            copied,
            "literals",
            length - copied,
            "bytes written, with headers",
            payload.size(),
            "saving",
            Show.saving((double) Byte.SIZE * payload.size(), length)));
    return sections;
  }

  private static Section sequences(String title, byte[] bytes, int length, List<Match> matches) {
    List<String> header = List.of("at", "literals", "length", "offset", "bytes copied");
    return Show.firstRows(title, header, rows(bytes, length, matches), MAX_ROWS);
  }

  private static List<List<String>> rows(byte[] bytes, int length, List<Match> matches) {
    List<List<String>> rows = new ArrayList<>();
    int at = 0;
    for (Match match : matches) {
      int end = match.at() + match.length();
      rows.add(
          Show.row(
              at,
              Show.bytes(bytes, at, match.at()),
              match.length(),
              match.distance(),
              Show.bytes(bytes, match.at(), end)));
      at = end;
    }
    if (at < length) {
      rows.add(Show.row(at, Show.bytes(bytes, at, length), "", "", ""));
    }
    return rows;
  }
}
