package org.bitfold.hadoop.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times Spark counting the lines of one text in each format. It runs only when named. */
class ReadBenchmark {
  private static final int RUNS = 5;

  @Test
  void printsTheMedianTimes(@TempDir Path folder) throws Exception {
    Path plain = Files.copy(Path.of(System.getProperty("benchmark")), folder.resolve("text"));
    LocalSpark.bitfold("compress", plain.toString());
    for (String name : List.of("gzip", "bzip2")) {
      var codec = new CompressionCodecFactory(new Configuration()).getCodecByName(name);
      try (OutputStream out =
          codec.createOutputStream(
              Files.newOutputStream(Path.of(plain + codec.getDefaultExtension())))) {
        Files.copy(plain, out);
      }
    }
    try (SparkSession spark = LocalSpark.start(folder)) {
      long expected = spark.read().textFile(plain.toString()).count();
      for (String suffix : List.of("", ".gz", ".bz2", ".bfz")) {
        double[] seconds = new double[RUNS];
        Dataset<String> lines = spark.read().textFile(plain + suffix);
        for (int run = 0; run < RUNS; run++) {
          long start = System.nanoTime();
          assertThat(lines.count()).isEqualTo(expected);
          seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        System.out.printf(
            Locale.ROOT,
            "text%-4s %,13d bytes, %d tasks: %.2f s (%.2f to %.2f)%n",
            suffix,
            Files.size(Path.of(plain + suffix)),
            lines.rdd().getNumPartitions(),
            seconds[RUNS / 2],
            seconds[0],
            seconds[RUNS - 1]);
      }
    }
  }
}
