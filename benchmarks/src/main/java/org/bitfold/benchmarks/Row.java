package org.bitfold.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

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

  static String table(List<Row> rows) {
    StringBuilder table =
        new StringBuilder(
            "| Subject | Bytes | Ratio | Compress MB/s | Decompress MB/s |\n|---|--:|--:|--:|--:|\n");
    for (Row row : rows) {
      table.append(
          String.format(
              Locale.ROOT,
              "| `%s` | %,d | %.3f | %s | %s |\n",
              row.label,
              row.packedSize,
              row.ratio(),
              row.compress.map(Speed::toString).orElse("reads only"),
              row.decompress));
    }
    return table.toString();
  }
}
