package org.bitfold.hadoop.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.bitfold.Bitfold;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkIT {
  private static final String CODEC = "org.bitfold.hadoop.BitfoldCodec";
  private static final List<String> LINES =
      new Random(1).ints(50_000, 0, 1 << 30).mapToObj(i -> i % 97 + ",caf\u00e9 " + i).toList();

  @TempDir static Path folder;
  private static SparkSession spark;

  @BeforeAll
  static void start() {
    spark = LocalSpark.start(folder);
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @Test
  void aFileFromTheCommandLineIsReadInSeveralPartitions() throws Exception {
    Path plain = Files.write(folder.resolve("lines.csv"), LINES);
    LocalSpark.bitfold("compress", "--block-size", "16K", plain.toString());
    spark.conf().set("spark.sql.files.maxPartitionBytes", 50_000L);
    Dataset<String> lines = spark.read().textFile(plain + ".bfz");
    assertThat(lines.rdd().getNumPartitions()).isGreaterThan(4);
    assertThat(lines.collectAsList()).isEqualTo(LINES);
    assertThat(spark.read().csv(plain + ".bfz").collectAsList())
        .isEqualTo(spark.read().csv(plain.toString()).collectAsList());
    assertThat(spark.sparkContext().textFile(plain + ".bfz", 7).toJavaRDD().collect())
        .isEqualTo(LINES);
  }

  @Test
  void theCommandLineReadsTheTextAndCsvThatSparkWrites() throws Exception {
    Dataset<String> lines = spark.createDataset(LINES, Encoders.STRING());
    Dataset<Row> rows = spark.read().csv(lines);
    lines.write().option("compression", CODEC).text(folder.resolve("text").toString());
    rows.write()
        .option("compression", CODEC)
        .option("io.compression.codec.bitfold.spec", "bwt")
        .csv(folder.resolve("csv").toString());
    assertThat(restore(folder.resolve("text"), "columns")).isEqualTo(LINES);
    assertThat(restore(folder.resolve("csv"), "bwt")).isEqualTo(LINES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "json"})
  void rowsWrittenWithTheDefaultReadBackAcrossSplits(String format) throws Exception {
    Dataset<Row> rows =
        spark
            .range(0, 150_000, 1, 1)
            .selectExpr(
                "id",
                "concat('caf\u00e9, \"', id % 97, '\"') as name",
                "if(id % 50 = 0, null, hash(id) / 100) as amount",
                "string(date_add(date'2024-01-01', int(id / 500))) as day");
    Path output = folder.resolve("default-" + format);
    rows.write()
        .option("compression", CODEC)
        .option("io.compression.codec.bitfold.blocksize", "256k")
        .format(format)
        .save(output.toString());
    spark.conf().set("spark.sql.files.maxPartitionBytes", 50_000L);

    Dataset<Row> read = spark.read().schema(rows.schema()).format(format).load(output.toString());

    assertThat(read.rdd().getNumPartitions()).isGreaterThan(8);
    assertThat(read.collectAsList()).isEqualTo(rows.collectAsList());
    assertThat(restore(output, "columns")).hasSize(150_000);
  }

  @Test
  void sparkSkipsAFileOfNoBytesButFailsOnOneThatIsCutShort() throws Exception {
    Path file = Files.write(folder.resolve("cut.bfz"), new byte[0]);
    assertThat(spark.read().textFile(file.toString()).count()).isZero();
    Files.write(file, Arrays.copyOf(Bitfold.compress(new byte[100]), 1));
    assertThatThrownBy(() -> spark.read().textFile(file.toString()).count())
        .hasStackTraceContaining("org.bitfold.");
  }

  private static List<String> restore(Path output, String codec) throws Exception {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(output)) {
      for (Path part : files.filter(file -> file.toString().endsWith(".bfz")).sorted().toList()) {
        assertThat(Bitfold.list(part).codecs()).containsExactly(codec);
        LocalSpark.bitfold("decompress", part.toString(), "-o", part + ".out");
        lines.addAll(Files.readAllLines(Path.of(part + ".out")));
      }
    }
    return lines;
  }
}
