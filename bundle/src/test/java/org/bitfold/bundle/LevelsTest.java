package org.bitfold.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.bundle.Corpus.codec;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bitfold.Bitfold;
import org.bitfold.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LevelsTest {
  @Test
  void silesiaShrinksWithEveryLevel() throws IOException {
    List<Long> totals = totalsByLevel("silesia");
    assertThat(totals).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(totals.get(0)).isLessThanOrEqualTo(16_300_000);
    assertThat(totals.get(Settings.defaults().level() - 1)).isLessThanOrEqualTo(14_500_000);
    assertThat(totals.get(6)).as("the strongest lz77").isLessThanOrEqualTo(12_700_000);
    assertThat(totals.get(7)).isLessThanOrEqualTo(10_300_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"canterbury", "large", "artificial"})
  void noTotalGrowsAsTheLevelRises(String folder) throws IOException {
    assertThat(totalsByLevel(folder)).isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void photographsBeatPngByDefaultAndWebpAtTheTop() throws IOException {
    List<Long> totals = totalsByLevel("kodak");
    assertThat(totals).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(8.0 * totals.get(2) / Corpus.KODAK_PIXELS).isLessThanOrEqualTo(9.8);
    assertThat(8.0 * totals.get(7) / Corpus.KODAK_PIXELS).isLessThanOrEqualTo(8.8);
  }

  @Test
  void musicIsNearFlacByDefaultAndBelowItAtTheTop() throws IOException {
    List<Long> totals = totalsByLevel("audio");
    assertThat(totals).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(totals.get(2)).isLessThanOrEqualTo(3_450_000);
    assertThat(totals.get(7)).isLessThanOrEqualTo(3_270_000);
  }

  @Test
  void theTwoTopLevelsWriteTheSame() throws IOException {
    for (String name :
        List.of(
            "canterbury/alice29.txt", "canterbury/ptt5", "media-variants/same-sound/clean.wav")) {
      byte[] file = Files.readAllBytes(Corpus.path(name));
      assertThat(Bitfold.compress(file, codec("auto").withLevel(8)))
          .isEqualTo(Bitfold.compress(file, codec("auto").withLevel(9)));
    }
  }

  @Test
  void theDefaultBeatsGzipsBestOnSmallFiles() throws IOException {
    assertThat(Corpus.total("canterbury", Settings.defaults())).isLessThan(730_625);
  }

  private static List<Long> totalsByLevel(String folder) throws IOException {
    List<Long> totals = new ArrayList<>();
    // Level 8 is slow, and is held equal to 9 on smaller files.
    for (int level : new int[] {1, 2, 3, 4, 5, 6, 7, 9}) {

      totals.add(Corpus.total(folder, codec("auto").withLevel(level)));
    }
    return totals;
  }
}
