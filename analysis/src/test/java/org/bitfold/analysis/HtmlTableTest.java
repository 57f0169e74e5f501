package org.bitfold.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bitfold.codec.insight.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlTableTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"7|true", "-0.51%|true", "1,179,616|true", "1,2|false", ",|false", "x1|false"})
  void numbersAlignToTheRight(String cell, boolean isNumber) {
    String html = HtmlTable.of(new Section.Table("", List.of("a"), List.of(List.of(cell))));

    assertThat(html.contains("class='number'")).isEqualTo(isNumber);
  }

  @Test
  void aTableTakesTheWholePageIfItsWidestCellsDoNotFitInHalf() {
    List<String> header = List.of("a", "b");
    List<String> longFirst = List.of("x".repeat(30), "");
    List<String> longSecond = List.of("", "x".repeat(30));

    assertThat(HtmlTable.of(new Section.Table("", header, List.of(longFirst, longFirst))))
        .doesNotContain("wide");
    assertThat(HtmlTable.of(new Section.Table("", header, List.of(longFirst, longSecond))))
        .contains("class='wide'");
  }
}
