package org.bitfold.analysis;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.explain.Entropy;
import org.bitfold.internal.explain.Figures;
import org.bitfold.internal.explain.Show;

/** Shows the bytes that each stage of a chain writes, and sums the stages up. */
final class StageOutputs {
  private static final int BYTES_IN_A_ROW = 8;
  private static final int MAX_BYTES = 64;

  private final List<List<String>> summary = new ArrayList<>();

  StageOutputs(byte[] input) {
    addToSummary("input", input);
  }

  /** Takes the next stage's output, and returns a table of its first bytes. */
  Section add(String codec, byte[] output) {
    addToSummary(codec, output);
    List<List<String>> rows = new ArrayList<>();
    for (int from = 0; from < Math.min(output.length, MAX_BYTES); from += BYTES_IN_A_ROW) {
      int to = Math.min(output.length, from + BYTES_IN_A_ROW);
      String hex = HexFormat.ofDelimiter(" ").formatHex(output, from, to);
      rows.add(Show.row(from, hex, Show.oneCharacterEach(output, from, to)));
    }
    String size = Show.count(output.length, "byte");
    return new Section.Table(
        "Output of "
            + codec
            + ": "
            + (output.length > MAX_BYTES ? "the first " + MAX_BYTES + " of " : "")
            + size,
        List.of("at", "hex", "text"),
        rows);
  }

  List<Section> summary() {
    return List.of(
        new Figures.Divider(),
        new Section.Note("The whole chain"),
        new Section.Table(
            "What each stage leaves", List.of("stage", "bytes", "entropy, bits a byte"), summary),
        new Section.Note(
            "Each size includes the stage's headers and tables. A short text does not repay those,"
                + " so a stage may store it as it is."));
  }

  private void addToSummary(String stage, byte[] bytes) {
    long[] counts = new long[256];
    for (byte value : bytes) {
      counts[value & 0xFF]++;
    }
    summary.add(Show.row(stage, bytes.length, Show.decimal(Entropy.perSymbol(counts), 3)));
  }
}
