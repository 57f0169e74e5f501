package org.bitfold.huffman;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.explain.Show;

/** Shows each batch's cost, and the codes of the commonest bytes as they change. */
final class AdaptiveExplanation {
  private static final int MAX_BYTES = 64 << 10;
  private static final int MAX_BATCHES = 24;
  private static final int MAX_SYMBOLS = 16;

  /** More columns of codes would not fit on a line of a terminal. */
  private static final int MAX_VERSIONS = 5;

  /** The code that is in force after some bytes, for each of the symbols that are shown. */
  private record Version(int bytesSeen, List<String> codes) {}

  private final byte[] bytes;
  private final int length;
  private final long[] counts = new long[AdaptiveCode.SYMBOLS];
  private final List<Integer> symbols;
  private final AdaptiveCode code = new AdaptiveCode();
  private final List<Version> versions = new ArrayList<>();
  private final List<List<String>> batches = new ArrayList<>();
  private long totalBits;

  AdaptiveExplanation(byte[] example) {
    bytes = example;
    length = Math.min(example.length, MAX_BYTES);
    IntStream.range(0, length).forEach(at -> counts[bytes[at] & 0xFF]++);
    symbols =
        IntStream.range(0, counts.length)
            .filter(symbol -> counts[symbol] > 0)
            .boxed()
            .sorted(Comparator.comparingLong(symbol -> -counts[symbol]))
            .limit(MAX_SYMBOLS)
            .toList();
    code.forget();
    for (int done = 0; done < length; ) {
      rebuild(done);
      done = codeBatch(done, done + AdaptiveCode.batch(done, length - done));
    }
    rebuild(length);
  }

  List<Section> sections() {
    return List.of(
        new Section.Note(
            "Both sides start with equal weights, which give every byte 8 bits. They count the"
                + " bytes that they code, and rebuild the Huffman code after each batch. So no table"
                + " is stored. The first batch has 16 bytes, and later ones grow."
                + Show.ifCut(length, bytes.length)),
        changes(),
        new Section.Note(
            "The last column is the code that a further batch would get."
                + (batches.size() == 1 ? " Give a longer text to see it in use." : "")),
        Show.firstRows(
            "Batches", List.of("at", "bytes", "bits", "bits a byte"), batches, MAX_BATCHES),
        Show.facts(
            "Totals",
            "total bits",
            totalBits,
            "at 8 bits a symbol",
            (long) Byte.SIZE * length,
            "saving",
            Show.saving((double) totalBits, length)));
  }

  private void rebuild(int bytesSeen) {
    code.rebuild();
    versions.add(new Version(bytesSeen, symbols.stream().map(code::digits).toList()));
  }

  private int codeBatch(int from, int to) {
    int bits = 0;
    for (int at = from; at < to; at++) {
      bits += code.digits(bytes[at] & 0xFF).length();
      code.count(bytes[at] & 0xFF);
    }
    totalBits += bits;
    batches.add(
        Show.row(
            from, Show.bytes(bytes, from, to), bits, Show.decimal((double) bits / (to - from), 2)));
    return to;
  }

  /** The code changes most at first, so this shows the first versions and the last. */
  private Section changes() {
    List<Version> shown =
        new ArrayList<>(versions.subList(0, Math.min(versions.size(), MAX_VERSIONS) - 1));
    shown.add(versions.get(versions.size() - 1));
    List<String> header = new ArrayList<>(List.of("byte", "count"));
    shown.forEach(
        version ->
            header.add(
                version.bytesSeen == 0
                    ? "code at first"
                    : "code after " + Show.count(version.bytesSeen, "byte")));
    List<List<String>> rows = new ArrayList<>();
    for (int symbol : symbols) {
      List<String> row = new ArrayList<>(Show.row(Example.symbol(symbol), counts[symbol]));
      shown.forEach(version -> row.add(version.codes.get(rows.size())));
      rows.add(row);
    }
    return new Section.Table("The codes of the commonest bytes, as they change", header, rows);
  }
}
