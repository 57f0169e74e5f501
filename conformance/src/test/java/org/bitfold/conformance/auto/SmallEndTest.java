package org.bitfold.conformance.auto;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.bitfold.Bitfold;
import org.bitfold.Settings;
import org.bitfold.conformance.Corpus;
import org.bitfold.conformance.made.MachineCode;
import org.bitfold.conformance.made.Programs;
import org.bitfold.conformance.made.RecordFiles;
import org.bitfold.conformance.made.Samples;
import org.bitfold.conformance.made.Tar;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code auto} chooses at level 9 and above it, and the sizes beside xz and zpaq. */
class SmallEndTest {
  private static final Settings NINE = Settings.defaults().withLevel(9);
  private static final Settings MAX = Settings.defaults().withMax();

  private final Random random = new Random(1);

  @Test
  void theLastOfMaxAndALevelCounts() {
    assertThat(Settings.defaults().isMax()).isFalse();
    assertThat(MAX.withThreads(2).isMax()).isTrue();
    assertThat(MAX.level()).isEqualTo(9);
    assertThat(MAX.withLevel(9).isMax()).isFalse();
  }

  @Test
  void onlyMaxMixesText() throws IOException {
    byte[] text = Files.readAllBytes(Path.of("../docs/algorithms.md"));

    assertThat(Packed.of(text, MAX).codecs()).containsExactly("mixing");
    assertThat(Packed.of(text, NINE).codecs()).noneMatch(chain -> chain.contains("mixing"));
  }

  @Test
  void maxMixesCodeAfterItsFilter() throws IOException {
    byte[] program = Programs.ELF_64.linked("x86", MachineCode.generate("x86", random, 60_000));

    assertThat(Packed.of(program, MAX).codecs()).containsExactly("x86+mixing");
  }

  @Test
  void maxMixesTheColumnsOfRecords() throws IOException {
    Packed packed = Packed.of(RecordFiles.LOG_WITH_STACK_TRACES.generate(random, 1000), MAX);

    assertThat(packed.codecs()).containsExactly("columns+mixing");
  }

  @Test
  void maxKeepsPredictionForAPhotograph() throws IOException {
    assertThat(Packed.of(Samples.photograph(random, 120), MAX).codecs())
        .containsExactly("predictive");
  }

  @Test
  void maxStoresNoise() throws IOException {
    byte[] noise = new byte[1 << 20];
    random.nextBytes(noise);

    assertThat(Packed.of(noise, MAX).codecs()).containsExactly("store");
  }

  @Test
  void maxLeavesANamedCodecAtLevelNine() throws IOException {
    byte[] text = Samples.prose(random, 2000);

    assertThat(Bitfold.compress(text, MAX.withCodec("lz77")))
        .isEqualTo(Bitfold.compress(text, NINE.withCodec("lz77")));
  }

  @Test
  void levelNineFindsRepeatsThatNoSampleShows() throws IOException {
    byte[] text = Samples.prose(random, 70_000);
    System.arraycopy(text, 0, text, text.length / 2, text.length / 2);

    assertThat(Packed.of(text, NINE).size())
        .isLessThanOrEqualTo(Bitfold.compress(text, "lz77-range").length);
  }

  @Test
  void atLevelNineATableThatMatchesSuitStaysWithItsNeighbours() throws IOException {
    // Values wander from column to column, which matches see and columns do not.
    List<String> values = random.longs(300, 0, Long.MAX_VALUE).mapToObj(Long::toString).toList();
    StringBuilder table = new StringBuilder();
    while (table.length() < 100_000) {
      int first = random.nextInt(values.size() - 6);
      table.append(String.join(",", values.subList(first, first + 6))).append('\n');
    }
    byte[] prose = Samples.prose(random, 5000);
    byte[] tar =
        new Tar().add("a", prose).add("b", table.toString().getBytes(US_ASCII)).toByteArray();

    assertThat(Packed.of(tar, NINE).summary.blocks()).isOne();
    assertThat(Packed.of(tar).summary.blocks()).isEqualTo(2);
  }

  /** The peers are xz 5.4 with -6, and zpaq 7.15 with -m5. */
  @Tag("sweep")
  @ParameterizedTest
  @CsvSource({"canterbury/alice29.txt, 48492, 37600", "canterbury/lcet10.txt, 119500, 90021"})
  void levelNineIsBelowXzAndMaxIsNearZpaq(String name, long xz, long zpaq) throws IOException {
    long nine = Corpus.size(Corpus.path(name), NINE);

    assertThat(nine).isLessThan(xz);
    assertThat(Corpus.size(Corpus.path(name), MAX)).isLessThan(nine).isLessThan(zpaq + zpaq / 20);
  }

  @Test
  void aSmallSourceFileIsWithinThreePercentOfXz() throws IOException {
    // xz -6 makes 3,028 bytes of it.
    assertThat(Corpus.size(Corpus.path("canterbury/fields.c"), NINE)).isLessThan(3028 * 103 / 100);
  }

  @Test
  @Tag("sweep")
  void levelNineTakesMatchesForARealProgram() throws IOException {
    Packed packed = Packed.of(Files.readAllBytes(Corpus.path("silesia/ooffice")), NINE);

    assertThat(packed.codecs()).contains("x86+lz77-range").noneMatch(name -> name.contains("bwt"));
    // xz -6 makes 2,426,816 bytes of it.
    assertThat(packed.size()).isLessThan(2_200_000);
  }

  /** Reading it back would double a long test, and the smaller files above are read. */
  @Test
  @Tag("sweep")
  void maxIsBelowZpaqOnSilesia() throws IOException {
    Settings asTheCommandLine = MAX.withBlockSize(16 << 20);

    long total =
        Corpus.files("silesia").parallelStream()
            .mapToLong(file -> packedSize(file, asTheCommandLine))
            .sum();

    assertThat(total).isLessThanOrEqualTo(8_500_000);
  }

  private static long packedSize(Path file, Settings settings) {
    try {
      return Bitfold.compress(Files.readAllBytes(file), settings).length;
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
