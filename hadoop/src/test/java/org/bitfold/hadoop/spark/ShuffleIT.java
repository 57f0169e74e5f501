package org.bitfold.hadoop.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.SparkSession;
import org.bitfold.Bitfold;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShuffleIT {
  private static final int ROWS = 100_000;

  @Test
  void shufflesAndSpillsGoThroughBitfold(@TempDir Path folder) throws IOException {
    SparkSession spark =
        LocalSpark.builder(folder)
            .config("spark.io.compression.codec", "org.bitfold.hadoop.SparkCodec")
            .config("spark.local.dir", folder.toString())
            // Or a collection could delete the shuffle's files while they are checked.
            .config("spark.cleaner.referenceTracking", false)
            .config("spark.shuffle.spill.numElementsForceSpillThreshold", ROWS / 10)
            .getOrCreate();
    try {
      // Spark writes a shuffle of more than 200 partitions in another way, by merging spills.
      for (int partitions : new int[] {3, 201}) {
        Dataset<Long> shuffled = spark.range(ROWS).repartition(partitions);
        assertThat(shuffled.collectAsList().stream().sorted().toList())
            .isEqualTo(LongStream.range(0, ROWS).boxed().toList());
        List<Path> files = shuffleFiles(folder);
        assertThat(files).isNotEmpty();
        for (Path file : files) {
          assertThat(Bitfold.list(file).codecs()).contains("lz77");
        }
      }
    } finally {
      spark.stop();
    }
  }

  @Test
  void sparkRefusesTheCodecForItsEventLogs(@TempDir Path folder) {
    SparkSession.Builder builder =
        LocalSpark.builder(folder)
            .config("spark.eventLog.enabled", true)
            .config("spark.eventLog.dir", folder.toString())
            .config("spark.eventLog.compress", true)
            .config("spark.eventLog.compression.codec", "org.bitfold.hadoop.SparkCodec");
    assertThatThrownBy(builder::getOrCreate).hasMessageContaining("short name");
  }

  private static List<Path> shuffleFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".data")).toList();
    }
  }
}
