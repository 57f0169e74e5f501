package org.bitfold.lz77.range;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.entropy.RangeDecoder;
import org.bitfold.internal.explain.Figures;
import org.bitfold.internal.explain.Show;

/** Shows the tokens that the parser chose, and what each cost, by reading the payload back. */
final class TokenExplanation {
  private static final int MAX_BYTES = 64 << 10;
  private static final int MAX_ROWS = 40;

  private TokenExplanation() {}

  static List<Section> of(byte[] example) throws IOException {
    int length = Math.min(example.length, MAX_BYTES);
    Sink written = Sink.growing();
    new PathFinder().encode(Source.of(example, 0, length), written);
    int size = written.size();
    // The decoder would imagine these zeros, and then its place could not be seen.
    written.writeInt(0);
    Source payload = written.written();
    RangeDecoder coder = new RangeDecoder(payload);
    TokenReader reader = new TokenReader();
    reader.tokens.start(0);
    byte[] bytes = new byte[length];
    List<List<String>> rows = new ArrayList<>();
    List<Figures.Match> matches = new ArrayList<>();
    double first = bitsRead(payload, coder);
    int tokens = 0;
    for (int at = 0, count; at < length; at += count, tokens++) {
      double before = bitsRead(payload, coder);
      count = reader.next(coder, bytes, at, length);
      if (RangeToken.lastKind(reader.tokens.history()) != RangeToken.LITERAL_KIND) {
        matches.add(new Figures.Match(at, count, reader.tokens.recent[0]));
      }
      if (tokens < MAX_ROWS) {
        String shown = Show.bytes(bytes, at, at + count);
        String bits = Show.decimal(bitsRead(payload, coder) - before, 2);
        rows.add(Show.row(at, shown, meaning(reader.tokens, count), bits));
      }
    }
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section.Note(
            "Each token is a literal, or a match that copies earlier bytes. The parser takes the"
                + " cheapest series of tokens. Their probabilities learn, so what has happened"
                + " before costs less, and so does an offset that was used lately."
                + Show.ifCut(length, example.length)));
    sections.add(Figures.Arcs.of(bytes, length, matches));
    sections.add(Show.firstRowsOf(tokens, "Tokens", List.of("at", "bytes", "token", "bits"), rows));
    sections.add(
        Show.facts(
            "Totals",
            "bits of the tokens",
            Show.decimal(bitsRead(payload, coder) - first, 1),
            "bytes written, in steps of three",
            size,
            "saving",
            Show.saving(Byte.SIZE * size, length)));
    return sections;
  }

  private static double bitsRead(Source payload, RangeDecoder coder) {
    return Byte.SIZE * payload.position() - Math.log((double) coder.range()) / Math.log(2);
  }

  private static String meaning(TokenCoder tokens, int length) {
    int kind = RangeToken.lastKind(tokens.history());
    String copy = "copy " + length + " from " + tokens.recent[0] + " back";
    return kind == RangeToken.LITERAL_KIND
        ? "literal"
        : kind == RangeToken.NEW_KIND ? copy : copy + ", a recent offset";
  }
}
