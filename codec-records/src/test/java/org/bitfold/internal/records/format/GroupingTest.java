package org.bitfold.internal.records.format;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ". | 1 | -1234,5  | \"-1.234,5\"",
        ". | 1 | 12,5     | \"12,5\"",
        ". | 1 | 1234     | 1.234",
        ", | 1 | +1234    | +1234",
        ", | 1 | --1234   | --1234",
        ", | 0 | 123456ab | 123,456ab",
        ", | 2 | 1\"2     | \"1\"2\"",
        ", | 2 | ''       | \"\""
      })
  void textsAreDressedAsTheFormatSays(char separator, int quoting, String plain, String dressed) {
    byte[] target = new byte[Grouping.MAX_DRESSED];

    int end =
        new Grouping(separator, 1, quoting)
            .dress(plain.getBytes(US_ASCII), plain.length(), target, 0);

    assertThat(new String(target, 0, end, US_ASCII)).isEqualTo(dressed);
  }
}
