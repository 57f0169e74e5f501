package org.bitfold.internal.matching;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.internal.matching.Patchwork.patchwork;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchFinderTest {
  @ParameterizedTest
  @CsvSource({
    "abcd.abc.abcd, 9, '3 at 4, 4 at 9'",
    // No table spans just five bytes, so only looking ahead finds the longer match.
    "abcde.abcd;abcde, 11, '4 at 5, 5 at 11'"
  })
  void theFinderListsEverLongerMatches(String text, int at, String expected) {
    byte[] bytes = (text + " and the rest").getBytes(US_ASCII);
    MatchFinder finder = new MatchFinder();
    finder.start(0, bytes.length);

    List<String> matches = new ArrayList<>();
    for (int i = 0, count = finder.find(bytes, at, 2, bytes.length); i < count; i++) {
      matches.add(finder.length(i) + " at " + finder.offset(i));
    }

    assertThat(String.join(", ", matches)).isEqualTo(expected);
  }

  @Test
  void everyMatchIsTrueAndLongerAndFurtherThanTheOneBefore() {
    byte[] bytes = patchwork(new Random(1), 70_000);
    int from = 100;
    int limit = bytes.length - 100;
    MatchFinder finder = new MatchFinder();
    finder.start(from, limit);
    int found = 0;
    for (int at = from; at < limit; at += 7) {
      int count = finder.find(bytes, at, 3, limit);
      found += count;
      for (int i = 0; i < count; i++) {
        assertThat(finder.offset(i)).isBetween(i == 0 ? 1 : finder.offset(i - 1) + 1, at - from);
        assertThat(finder.length(i))
            .isGreaterThan(i == 0 ? 2 : finder.length(i - 1))
            .isEqualTo(lengthByteByByte(bytes, at, finder.offset(i), limit));
      }
    }
    assertThat(found).isGreaterThan(3000);
  }

  @Test
  void measuringByWordsAgreesWithMeasuringByBytes() {
    Random random = new Random(2);
    byte[] bytes = new byte[200];
    for (int round = 0; round < 2000; round++) {
      Arrays.fill(bytes, (byte) 0);
      bytes[random.nextInt(bytes.length)] = 1;
      int at = 1 + random.nextInt(bytes.length - 1);
      int offset = 1 + random.nextInt(at);
      int limit = at + random.nextInt(bytes.length - at + 1);

      assertThat(MatchFinder.measure(bytes, at, offset, limit))
          .isEqualTo(lengthByteByByte(bytes, at, offset, limit));
    }
  }

  private static int lengthByteByByte(byte[] bytes, int at, int offset, int limit) {
    int end = at;
    while (end < limit && bytes[end] == bytes[end - offset]) {
      end++;
    }
    return end - at;
  }
}
