package org.bitfold.bwt;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.entropy.BitCounter;
import org.bitfold.internal.explain.Show;

/** Shows both halves of {@code bwt}: the sorted rotations, and what each run then costs. */
final class RunExplanation {
  private static final int MAX_ROWS = 40;

  private RunExplanation() {}

  static List<Section> of(byte[] example, Encoder encoder) throws IOException {
    RotationExplanation rotations = new RotationExplanation(example);
    byte[] column = rotations.column;
    RunModel model = new RunModel();
    model.reset();
    BitCounter counter = new BitCounter();
    List<List<String>> rows = new ArrayList<>();
    for (int start = 0, end; start < column.length; start = end) {
      end = Runs.end(column, start, column.length);
      double before = counter.bits();
      model.codeByte(counter, column[start] & 0xFF);
      double between = counter.bits();
      model.codeLength(counter, end - start);
      rows.add(
          Show.row(
              Example.symbol(column[start] & 0xFF),
              end - start,
              Show.decimal(between - before, 2),
              Show.decimal(counter.bits() - between, 2)));
    }
    Sink payload = Sink.growing();
    encoder.encode(Source.of(example, 0, column.length), payload);
    List<Section> sections = new ArrayList<>(rotations.sorting());
    sections.add(
        new Section.Note(
            "The last column is then coded as runs, each a byte and a length. Their probabilities"
                + " adapt quickly, so a byte that was seen lately costs few bits."));
    sections.add(
        Show.firstRows(
            "Runs",
            List.of("byte", "length", "bits of the byte", "bits of the length"),
            rows,
            MAX_ROWS));
    sections.add(
        Show.facts(
            "Totals",
            "bits of the runs",
            Show.decimal(counter.bits(), 1),
            "bytes written, with the row number and the coder's ending",
            payload.size(),
            "saving",
            Show.saving((double) Byte.SIZE * payload.size(), column.length)));
    return sections;
  }
}
