package org.bitfold.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** One subject's results. */
record Row(
    String label, long originalSize, long packedSize, Optional<Speed> compress, Speed decompress) {
  /** Megabytes of original data a second: the mean, and the half-width of its 95% interval. */
  record Speed(double mean, double margin) {
    @Override
    public String toString() {
      return String.format(Locale.ROOT, mean < 20 ? "%.2f ± %.2f" : "%.0f ± %.0f", mean, margin);
    }
  }

  boolean isPeer() {
    return label.startsWith(Subjects.PEER);
  }

  double ratio() {
    return (double) originalSize / packedSize;
  }

  /** Returns whether this is no larger than another, and faster both ways. */
  private boolean beats(Row other) {
    return packedSize <= other.packedSize
        && decompress.mean > other.decompress.mean
        && compress.map(Speed::mean).orElse(0.0) > other.compress.map(Speed::mean).orElse(0.0);
  }

  static String table(List<Row> rows) {
    StringBuilder table =
        new StringBuilder(
            "| Subject | Bytes | Ratio | Compress MB/s | Decompress MB/s | Loses on all three to |\n|---|--:|--:|--:|--:|---|\n");
    for (Row row : rows) {
      String winners =
          rows.stream()
              .filter(peer -> peer.isPeer() && !row.isPeer() && peer.beats(row))
              .map(peer -> peer.label.substring(Subjects.PEER.length()))
              .collect(Collectors.joining(", "));
      table.append(
          String.format(
              Locale.ROOT,
              "| `%s` | %,d | %.3f | %s | %s | %s |\n",
              row.label,
              row.packedSize,
              row.ratio(),
              row.compress.map(Speed::toString).orElse("reads only"),
              row.decompress,
              winners));
    }
    return table.toString();
  }
}
