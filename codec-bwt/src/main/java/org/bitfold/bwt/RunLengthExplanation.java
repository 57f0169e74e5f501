package org.bitfold.bwt;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.explain.Show;

/** Shows which runs get a count, and which bytes are copied. */
final class RunLengthExplanation {
  private static final int MAX_ROWS = 40;

  private final byte[] bytes;
  private final List<List<String>> rows = new ArrayList<>();
  private int pieces;

  RunLengthExplanation(byte[] bytes) {
    this.bytes = bytes;
  }

  List<Section> sections() throws IOException {
    int copiedFrom = 0;
    int runs = 0;
    for (int start = 0, end; start < bytes.length; start = end) {
      end = Runs.end(bytes, start, bytes.length);
      int counted = start + RunLengthCodec.BYTES_BEFORE_COUNT;
      if (counted <= end) {
        runs++;
        addPiece(copiedFrom, start, "the same");
        addPiece(start, end, Show.bytes(bytes, start, counted) + ", count " + (end - counted));
        copiedFrom = end;
      }
    }
    addPiece(copiedFrom, bytes.length, "the same");
    Sink payload = Sink.growing();
    RunLengthCodec.encode(Source.of(bytes), payload);
    return List.of(
        new Section.Note(
            "After four equal bytes, the encoder writes how many more follow. All other bytes are"
                + " copied. The decoder counts equal bytes too, so it knows when a count comes."
                + (runs == 0 ? " This input has no run of four; try aaaaaaabcc." : "")),
        Show.firstRowsOf(pieces, "Pieces", List.of("at", "length", "bytes", "written as"), rows),
        Show.facts(
            "Totals",
            "runs with a count",
            runs,
            "bytes read",
            bytes.length,
            "bytes written",
            payload.size(),
            "saving",
            Show.saving((double) Byte.SIZE * payload.size(), bytes.length)));
  }

  private void addPiece(int from, int to, String written) {
    if (from < to && pieces++ < MAX_ROWS) {
      rows.add(Show.row(from, to - from, Show.bytes(bytes, from, to), written));
    }
  }
}
