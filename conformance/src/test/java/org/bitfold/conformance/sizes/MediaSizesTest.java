package org.bitfold.conformance.sizes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.conformance.Corpus.codec;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.bitfold.Bitfold;
import org.bitfold.Settings;
import org.bitfold.conformance.Corpus;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MediaSizesTest {
  @ParameterizedTest
  @CsvSource({"same-picture, clean.ppm", "same-sound, clean.wav"})
  void howAProgramSavedAFileHardlyMatters(String folder, String clean) throws IOException {
    assertNoneIsMuchLarger(folder, clean, 3);
  }

  @Tag("sweep")
  @ParameterizedTest
  @CsvSource({"same-picture, clean.ppm", "same-sound, clean.wav"})
  void norDoesItAtLevelNine(String folder, String clean) throws IOException {
    assertNoneIsMuchLarger(folder, clean, 9);
  }

  private static void assertNoneIsMuchLarger(String folder, String clean, int level)
      throws IOException {
    Settings settings = codec("auto").withLevel(level);
    long cleanSize = Corpus.size(Corpus.path("media-variants/" + folder + "/" + clean), settings);
    for (Path file : Corpus.files("media-variants/" + folder)) {
      assertThat(Corpus.size(file, settings))
          .as("%s", file)
          .isLessThanOrEqualTo(cleanSize * 105 / 100 + 200);
    }
  }

  @Tag("sweep")
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 5})
  void autoNeverLosesToLz77(int level) throws IOException {
    for (Path file : Corpus.files("media-variants")) {
      assertThat(Corpus.size(file, codec("auto").withLevel(level)))
          .as("%s", file)
          .isLessThanOrEqualTo(Corpus.size(file, codec("lz77").withLevel(level)) * 102 / 100);
    }
  }

  @Test
  void photographsDoAsWellWithoutTheirHeaders() throws IOException {
    for (Path file : Corpus.files("kodak")) {
      byte[] whole = Files.readAllBytes(file);
      byte[] pixels = Arrays.copyOfRange(whole, whole.length - 3 * 393_216, whole.length);
      assertThat(Bitfold.compress(pixels, "predictive").length)
          .as("%s", file)
          .isLessThan(Bitfold.compress(whole, "predictive").length + 100);
    }
  }

  @Tag("sweep")
  @Test
  void theLayoutOfMedicalImagesIsFoundWithoutAHeader() throws IOException {
    Path file = Corpus.path("silesia/mr");
    assertThat(Corpus.size(file, codec("predictive")))
        .isLessThanOrEqualTo(Corpus.size(file, codec("predictive:width=512,bits=16")) * 101 / 100);
  }
}
