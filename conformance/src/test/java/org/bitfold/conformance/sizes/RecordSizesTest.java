package org.bitfold.conformance.sizes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.bitfold.Settings;
import org.bitfold.conformance.Corpus;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds {@code auto} to its sizes on the reference tables, logs and JSON. */
class RecordSizesTest {
  /** What {@code zstd -3} makes of each file. */
  private static final Map<String, Integer> ZSTD =
      Map.ofEntries(
          Map.entry("BGL.log", 61_927),
          Map.entry("HDFS.log", 54_160),
          Map.entry("Hadoop.log", 17_327),
          Map.entry("OpenStack.log", 51_345),
          Map.entry("access.log", 192_554),
          Map.entry("birdstrikes.csv", 155_803),
          Map.entry("diamonds.csv", 681_856),
          Map.entry("earthquakes.json", 142_743),
          Map.entry("flights-20k.json", 238_612),
          Map.entry("gc.log", 59_194),
          Map.entry("nginx.jsonl", 94_072),
          Map.entry("sakila.sql", 714_903),
          Map.entry("sp500-2000.csv", 113_577),
          Map.entry("species.csv", 79_288),
          Map.entry("weather.csv", 415_553));

  @Test
  void theDefaultIsAboutAThirdOfZstd() throws IOException {
    assertSizesOverZstd("auto", 3, 0.365, 0.6);
  }

  /** At level 9, {@code auto} would also try slow codecs that lose on all these files. */
  @Tag("sweep")
  @Test
  void levelNineIsSmallerStill() throws IOException {
    assertSizesOverZstd("columns", 9, 0.33, 0.58);
  }

  private static void assertSizesOverZstd(
      String codec, int level, double geometricMean, double worst) throws IOException {
    Settings settings = Settings.defaults().withCodec(codec).withLevel(level);

    double[] ratios =
        Corpus.files("records").parallelStream()
            .mapToDouble(file -> ratio(file, settings))
            .toArray();

    assertThat(Arrays.stream(ratios).max().orElseThrow()).isLessThan(worst);
    assertThat(Math.exp(Arrays.stream(ratios).map(Math::log).average().orElseThrow()))
        .isLessThan(geometricMean);
  }

  private static double ratio(Path file, Settings settings) {
    try {
      return (double) Corpus.size(file, settings) / ZSTD.get(file.getFileName().toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
