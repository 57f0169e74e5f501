package org.bitfold.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bitfold.Bitfold;
import org.bitfold.Settings;

/** The reference data. Without BITFOLD_CORPUS a test is skipped; with it, a missing file fails. */
public final class Corpus {
  private static final String ROOT = System.getenv("BITFOLD_CORPUS");
  private static final Map<String, Integer> FILE_COUNTS =
      Map.ofEntries(
          Map.entry("silesia", 5),
          Map.entry("kodak", 12),
          Map.entry("audio", 6),
          Map.entry("canterbury", 11),
          Map.entry("records", 15),
          Map.entry("exports", 9),
          Map.entry("large", 2),
          Map.entry("artificial", 4),
          Map.entry("media-variants", 51),
          Map.entry("media-variants/same-picture", 14),
          Map.entry("media-variants/same-sound", 11));

  public static final int KODAK_PIXELS = 12 * 393_216;

  private Corpus() {}

  /** Skips a test unless the corpus is there, and with it the programs that CI installs. */
  public static void assumeFullRun() {
    assumeTrue(ROOT != null, "BITFOLD_CORPUS is not set");
  }

  public static Path path(String name) {
    assumeFullRun();
    return Path.of(ROOT, name);
  }

  public static List<Path> files(String folder) throws IOException {
    try (Stream<Path> all = Files.walk(path(folder))) {
      List<Path> files = all.filter(Files::isRegularFile).sorted().toList();
      assertThat(files).as(folder).hasSize(FILE_COUNTS.get(folder));
      return files;
    }
  }

  /** Returns the rows of published-rates.tsv, by column name. */
  public static List<Map<String, String>> publishedRates() throws IOException {
    List<String[]> lines =
        Files.readAllLines(path("published-rates.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .toList();
    String[] names = lines.get(0);
    assertThat(lines).hasSize(14);
    return lines.stream()
        .skip(1)
        .map(
            row ->
                IntStream.range(0, names.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> names[i], i -> row[i])))
        .toList();
  }

  public static Settings codec(String spec) {
    return Settings.defaults().withCodec(spec).withThreads(2);
  }

  /** Returns the compressed size of a file that also round-trips. */
  public static long size(Path file, Settings settings) throws IOException {
    byte[] original = Files.readAllBytes(file);
    byte[] packed = Bitfold.compress(original, settings);
    assertThat(Arrays.mismatch(Bitfold.decompress(packed, settings), original))
        .as("%s with %s", file, settings.codec())
        .isEqualTo(-1);
    return packed.length;
  }

  public static long total(String folder, Settings settings) throws IOException {
    // Files run side by side, since most are a single block.
    return files(folder).parallelStream()
        .mapToLong(
            file -> {
              try {
                return size(file, settings.withThreads(1));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            })
        .sum();
  }
}
