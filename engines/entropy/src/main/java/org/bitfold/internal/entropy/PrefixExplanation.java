package org.bitfold.internal.entropy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.explain.Entropy;
import org.bitfold.internal.explain.Show;

/** Explains any prefix code: its table, steps, tree and totals, and both directions on a text. */
final class PrefixExplanation {
  private static final int MAX_STEPS = 40;
  private static final int MAX_TEXT = 100;

  private final Example example;
  private final long[] counts;
  private final int[] symbols;
  private final TextbookCode code;

  PrefixExplanation(Example example, TextbookCode code) {
    this.example = example;
    this.counts = example.counts();
    this.symbols = SymbolOrder.descending(counts);
    this.code = code;
  }

  List<Section> sections(String idea, int[] storedLengths) {
    List<Section> sections = new ArrayList<>(List.of(new Section.Note(idea), codeTable()));
    Section.Table steps = code.steps();
    int cut = steps.rows().size() - MAX_STEPS;
    if (cut > 0) {
      sections.add(
          new Section.Table(steps.title(), steps.header(), steps.rows().subList(0, MAX_STEPS)));
      sections.add(new Section.Note(cut + " more steps are cut."));
    } else {
      sections.add(
          steps.rows().isEmpty()
              ? new Section.Note("A lone symbol needs no steps, and is given one bit.")
              : steps);
    }
    sections.add(code.tree("Code tree", counts, example::label));
    sections.add(totals());
    if (example.hasBytes()) {
      sections.add(encoded());
    }
    example.bitsToDecode().ifPresent(bits -> sections.add(decoded(bits)));
    storedDifference(storedLengths).ifPresent(sections::add);
    return sections;
  }

  private Section codeTable() {
    List<List<String>> rows = new ArrayList<>();
    for (int symbol : symbols) {
      double probability = (double) counts[symbol] / example.length();
      rows.add(
          Show.row(
              example.label(symbol),
              counts[symbol],
              Show.decimal(probability, 4),
              Show.decimal(-Entropy.log2(probability), 3),
              codeOf(symbol).length(),
              codeOf(symbol)));
    }
    return new Section.Table(
        "Code",
        List.of("symbol", "count", "probability", "information (bits)", "length", "code"),
        rows);
  }

  private Section totals() {
    long bits =
        Arrays.stream(symbols).mapToLong(symbol -> counts[symbol] * codeOf(symbol).length()).sum();
    double mean = (double) bits / example.length();
    double entropy = Entropy.perSymbol(counts);
    double kraft =
        Arrays.stream(symbols)
            .mapToDouble(symbol -> Math.scalb(1.0, -codeOf(symbol).length()))
            .sum();
    return Show.facts(
        "Totals",
        "total bits",
        bits,
        "at 8 bits a symbol",
        8 * example.length(),
        "saving",
        Show.saving((double) bits, example.length()),
        "mean length (bits)",
        Show.decimal(mean, 4),
        "entropy (bits)",
        Show.decimal(entropy, 4),
        "redundancy (bits)",
        Show.decimal(mean - entropy, 4),
        "Kraft sum",
        Show.decimal(kraft, 4));
  }

  private Section encoded() {
    byte[] bytes = example.bytes();
    String bits =
        IntStream.range(0, Math.min(MAX_TEXT, bytes.length))
            .mapToObj(i -> codeOf(bytes[i] & 0xFF))
            .collect(Collectors.joining(" "));
    return new Section.Note(
        (bytes.length > MAX_TEXT ? "Encoded, cut after " + MAX_TEXT + " symbols: " : "Encoded: ")
            + bits);
  }

  private Section decoded(String bits) {
    StringJoiner text = new StringJoiner(example.hasBytes() ? "" : " ");
    for (int at = 0; at < bits.length(); ) {
      int start = at;
      int symbol =
          Arrays.stream(symbols)
              .filter(candidate -> bits.startsWith(codeOf(candidate), start))
              .findFirst()
              .orElseThrow(() -> undecodable(bits, start, text.toString()));
      text.add(example.label(symbol));
      at += codeOf(symbol).length();
    }
    return new Section.Note("Decoded: " + text);
  }

  private IllegalArgumentException undecodable(String bits, int at, String decoded) {
    String rest = bits.substring(at);
    return new IllegalArgumentException(
        Arrays.stream(symbols).anyMatch(symbol -> codeOf(symbol).startsWith(rest))
            ? "the bits " + rest + " are left over after '" + decoded + "': they only begin a code"
            : "no code matches at bit " + (at + 1) + ", after '" + decoded + "'");
  }

  private Optional<Section> storedDifference(int[] lengths) {
    if (symbols.length == 1) {
      return Optional.of(
          new Section.Note("A file stores one repeated symbol as a run, with no code at all."));
    }
    if (Arrays.stream(symbols).anyMatch(symbol -> lengths[symbol] != codeOf(symbol).length())) {
      long bits =
          Arrays.stream(symbols).mapToLong(symbol -> counts[symbol] * lengths[symbol]).sum();
      return Optional.of(
          new Section.Note(
              "A file caps codes at "
                  + CanonicalCode.MAX_LENGTH
                  + " bits, so the stored code differs: it takes "
                  + bits
                  + " bits."));
    }
    int[] stored = new int[lengths.length];
    CanonicalCode.assign(lengths, stored);
    return Arrays.stream(symbols)
        .boxed()
        .filter(
            symbol ->
                Integer.reverse(stored[symbol]) >>> -lengths[symbol]
                    != Integer.parseInt(codeOf(symbol), 2))
        .findFirst()
        .map(
            symbol ->
                new Section.Note(
                    "A file stores only the lengths, and assigns the codes in canonical order. So some codes differ there, such as that of '"
                        + example.label(symbol)
                        + "'."));
  }

  private String codeOf(int symbol) {
    return code.codes().get(symbol);
  }
}
