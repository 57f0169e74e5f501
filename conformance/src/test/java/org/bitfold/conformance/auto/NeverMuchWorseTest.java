package org.bitfold.conformance.auto;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bitfold.Settings;
import org.bitfold.conformance.Corpus;
import org.bitfold.conformance.made.MachineCode;
import org.bitfold.conformance.made.Pen;
import org.bitfold.conformance.made.Programs;
import org.bitfold.conformance.made.Tar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data on which a specialist or a high level is the wrong guess. */
class NeverMuchWorseTest {
  private final Random random = new Random(1);

  /** The sizes are those of zstd 1.5.4 with -3. */
  @ParameterizedTest
  @CsvSource({
    "genotypes.vcf, 24002",
    "blast.xml, 121205",
    "chinook.sqlite, 355421",
    "metrics.prom, 52910",
    "reads.fastq, 77193"
  })
  void theDefaultIsWithinATwentiethOfZstd(String name, long zstd) throws IOException {
    assertThat(Corpus.size(Corpus.path("exports/" + name), Settings.defaults()))
        .isLessThan(zstd + zstd / 20);
  }

  @Test
  void linesOfFiguresGoByColumnThoughASampleGainsNothing() throws IOException {
    // lz77 makes 353,973 bytes of it.
    assertThat(Corpus.size(Corpus.path("exports/protein.cif"), Settings.defaults()))
        .isLessThan(250_000);
  }

  @Test
  void aHardSearchRunsOnASpreadsheetThoughTheBaselineIsSkipped() throws IOException {
    // numbers makes 106,173 bytes of it.
    Settings seventh = Settings.defaults().withLevel(7);
    assertThat(Corpus.size(Corpus.path("canterbury/kennedy.xls"), seventh)).isLessThan(86_000);
  }

  @Test
  void aWideTableOfLikeCellsIsNoLargerThanAtTheFastLevels() throws IOException {
    assertNoLargerThanAtTheFastLevels(
        lines(
            500,
            row -> {
              double share = Math.pow(random.nextDouble(), 8) / 2;
              return IntStream.range(0, 700)
                  .mapToObj(cell -> random.nextDouble() < share ? "0/1" : "0/0")
                  .collect(Collectors.joining("\t"));
            }));
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 64})
  void sortedListsThatResembleEachOtherAreNoLargerThanAtTheFastLevels(int bits) throws IOException {
    Pen file = new Pen();
    for (int family = 0; family < 15; family++) {
      int[] values = random.ints(1500, 0, 50_000).sorted().toArray();
      for (int list = 0; list < 12; list++) {
        IntStream.of(values)
            .filter(value -> random.nextInt(40) > 0)
            .forEach(value -> file.bits(value, bits));
      }
    }
    assertNoLargerThanAtTheFastLevels(file.toByteArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"%.10f ", "%.7e,"})
  void aLineOfRandomDigitsIsNoLargerThanAtTheFastLevels(String format) throws IOException {
    assertNoLargerThanAtTheFastLevels(
        Stream.generate(() -> String.format(Locale.ROOT, format, random.nextGaussian()))
            .limit(40_000)
            .collect(Collectors.joining())
            .getBytes(US_ASCII));
  }

  @ParameterizedTest
  @ValueSource(ints = {300, 3000})
  void aTableOfHashesDoesNotGrowAtTheTopLevels(int rows) throws IOException {
    byte[] table =
        lines(
            rows,
            row ->
                Long.toHexString(random.nextLong() >>> 1)
                    + HexFormat.of().toHexDigits(random.nextLong())
                    + ",user"
                    + row);
    double fourth = Packed.of(table, Settings.defaults().withLevel(4)).size();
    for (int level = 7; level <= 9; level++) {
      assertThat(Packed.of(table, Settings.defaults().withLevel(level)).size())
          .isLessThanOrEqualTo(fourth);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 9})
  void aJsonDocumentOfRecurringPhrasesIsSortedThoughColumnsDoWell(int level) throws IOException {
    List<String> words =
        random.ints(300, 0, 1 << 24).mapToObj(word -> Integer.toString(word, 36)).toList();
    List<String> phrases = Stream.generate(() -> pick(6, words)).limit(200).toList();
    byte[] document =
        lines(
            3000,
            entry ->
                "  \"%s\":{\n    \"shape\":\"%s\",\n    \"documentation\":\"%s\"\n  },"
                    .formatted(pick(1, words), pick(1, words.subList(0, 30)), pick(4, phrases)));
    assertThat(Packed.of(document).codecs()).containsExactly("columns");
    assertThat(Packed.of(document, Settings.defaults().withLevel(level)).codecs())
        .containsExactly("bwt");
  }

  @Test
  void aGridThatSuitsTheFastPredictorDoesNotGrowAtTheTopLevels() throws IOException {
    int[] columns = random.ints(800, 0, 1 << 20).toArray();
    Pen grid = new Pen();
    for (int row : random.ints(400, 0, 1 << 20).toArray()) {
      for (int column : columns) {
        grid.bits(row + column + (random.nextInt(20) == 0 ? random.nextInt(64) : 0), Integer.SIZE);
      }
    }
    double seventh = Packed.of(grid.toByteArray(), Settings.defaults().withLevel(7)).size();
    assertThat(Packed.of(grid.toByteArray(), Settings.defaults().withLevel(9)).size())
        .isLessThanOrEqualTo(seventh);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 7})
  void aHardSearchRunsOnAGradientThatDefeatsTheQuickOne(int level) throws IOException {
    Pen picture = new Pen();
    for (int y = -150; y < 150; y++) {
      for (int x = -256; x < 256; x++) {
        int radius = (int) StrictMath.hypot(x, y) & 0xFF;
        picture.bits(0xFF005A00 | (255 - radius) << 16 | radius, Integer.SIZE);
      }
    }
    Settings settings = Settings.defaults().withLevel(level);
    double searched = Packed.of(picture.toByteArray(), settings.withCodec("lz77")).size();
    assertThat(Packed.of(picture.toByteArray(), settings).size()).isLessThanOrEqualTo(searched);
  }

  @Test
  void relatedProgramsShareABlockThoughTheLastDoesNotFit() throws IOException {
    byte[] program = Programs.ELF_64.linked("x86", MachineCode.generate("x86", random, 150_000));
    byte[] tar = new Tar().add("a", program).add("b", program).add("c", program).toByteArray();
    Settings halves = Settings.defaults().withBlockSize(tar.length / 2 + 4096);
    assertThat(Packed.of(tar, halves).size()).isLessThan(2.2 * Packed.of(program).size());
  }

  @Test
  void aShortSoundIsPredictedThoughItsTagsAreLong() throws IOException {
    int frames = 8000;
    Pen wav = new Pen().text("RIFF").bits(0, 32).text("WAVEfmt ").bits(16, 32);
    wav.bits(1, 16).bits(1, 16).bits(8000, 32).bits(16_000, 32).bits(2, 16).bits(16, 16);
    wav.text("data").bits(2L * frames, 32);
    for (int i = 0; i < frames; i++) {
      wav.bits((int) (9000 * StrictMath.sin(i / 13.0) + random.nextInt(16)) & 0xFFFF, 16);
    }
    wav.text("_PMX").bits(6000, 32).text(" ".repeat(6000));
    assertThat(Packed.of(wav.toByteArray()).codecs()).containsExactly("predictive");
  }

  @Test
  void theDirectoryOfASmallZipFileIsSearched() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      for (int i = 0; i < 8; i++) {
        byte[] noise = new byte[i == 0 ? 20_000 : 1];
        random.nextBytes(noise);
        zip.putNextEntry(new ZipEntry("Configurations/part" + i));
        zip.write(noise);
      }
    }
    assertThat(Packed.of(file.toByteArray()).size()).isLessThan(0.98 * file.size());
  }

  private static void assertNoLargerThanAtTheFastLevels(byte[] content) throws IOException {
    for (int level = 1; level <= 2; level++) {
      assertThat(Packed.of(content).size())
          .isLessThan(1.02 * Packed.of(content, Settings.defaults().withLevel(level)).size());
    }
  }

  private String pick(int count, List<String> from) {
    return random.ints(count, 0, from.size()).mapToObj(from::get).collect(Collectors.joining(" "));
  }

  private static byte[] lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count)
        .mapToObj(line)
        .collect(Collectors.joining("\n", "", "\n"))
        .getBytes(US_ASCII);
  }
}
