package org.bitfold.conformance.sizes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.conformance.Corpus.codec;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bitfold.Settings;
import org.bitfold.conformance.Corpus;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("sweep")
class LevelsTest {
  @Test
  void silesiaShrinksAsTheLevelRises() throws IOException {
    List<Long> totals = totalsAt("silesia", 1, 2, 3, 4, 5, 9);
    assertThat(totals).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(totals.get(0)).isLessThanOrEqualTo(16_300_000);
    assertThat(totals.get(Settings.defaults().level() - 1)).isLessThanOrEqualTo(14_500_000);
    // What zstd makes of these files at level 7.
    assertThat(totals.get(4)).isLessThanOrEqualTo(13_466_921);
    assertThat(totals).last().matches(total -> total <= 10_300_000);
  }

  @Test
  void theFifthLevelIsNoLargerThanZstdsSeventhOnProse() throws IOException {
    assertThat(Corpus.size(Corpus.path("silesia/dickens"), codec("auto").withLevel(5)))
        .isLessThanOrEqualTo(3_345_600);
  }

  @Test
  void theStrongestLz77IsWellBelowGzip() throws IOException {
    assertThat(Corpus.total("silesia", codec("lz77:effort=8"))).isLessThanOrEqualTo(12_450_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"canterbury", "large", "artificial"})
  void noTotalGrowsAsTheLevelRises(String folder) throws IOException {
    assertThat(totalsAt(folder, 1, 2, 3, 4, 5, 6, 7, 9))
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void photographsBeatPngByDefaultAndWebpAtTheTop() throws IOException {
    List<Long> totals = totalsAt("kodak", 1, 3, 7, 9);
    assertThat(totals).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(8.0 * totals.get(1) / Corpus.KODAK_PIXELS).isLessThanOrEqualTo(9.8);
    assertThat(8.0 * totals.get(3) / Corpus.KODAK_PIXELS).isLessThanOrEqualTo(8.8);
  }

  @Test
  void musicIsNearFlacByDefaultAndBelowItAtTheTop() throws IOException {
    List<Long> totals = totalsAt("audio", 1, 3, 7, 9);
    assertThat(totals).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(totals.get(1)).isLessThanOrEqualTo(3_450_000);
    assertThat(totals.get(3)).isLessThanOrEqualTo(3_270_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"canterbury/xargs.1", "media-variants/bmp/rgb24.bmp"})
  void theTopLevelTriesMoreThanTheOneBelow(String name) throws IOException {
    assertThat(Corpus.size(Corpus.path(name), codec("auto").withLevel(9)))
        .isLessThan(Corpus.size(Corpus.path(name), codec("auto").withLevel(8)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"records/nginx.jsonl", "media-variants/bmp/rgb24.bmp", "canterbury/ptt5"})
  void whatSortingDoesNotSuitStillDoesNotGrowAsTheLevelRises(String name) throws IOException {
    long below = Long.MAX_VALUE;
    for (int level = 1; level <= Settings.MAX_LEVEL; level++) {
      long size = Corpus.size(Corpus.path(name), codec("auto").withLevel(level));
      assertThat((double) size).as("at %d", level).isLessThan(1.01 * below);
      below = size;
    }
  }

  @Test
  void theDefaultBeatsGzipsBestOnSmallFiles() throws IOException {
    assertThat(Corpus.total("canterbury", Settings.defaults())).isLessThan(730_625);
  }

  private static List<Long> totalsAt(String folder, int... levels) throws IOException {
    List<Long> totals = new ArrayList<>();
    for (int level : levels) {
      totals.add(Corpus.total(folder, codec("auto").withLevel(level)));
    }
    return totals;
  }
}
