package org.bitfold.internal.entropy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HuffmanLengthsTest {
  @Test
  void textbookCountsGiveTextbookLengths() {
    assertThat(lengths(new long[] {15, 7, 6, 6, 5}, 12)).containsExactly(1, 3, 3, 3, 3);
    assertThat(lengths(new long[] {1, 1, 2, 4, 4, 2, 1, 1}, 12))
        .containsExactly(4, 4, 3, 2, 2, 3, 4, 4);
  }

  @ParameterizedTest
  @CsvSource({"ABRAKADABRA,23", "COMPUTER,24"})
  void textbookWordsTakeTextbookBits(String word, long bits) {
    long[] counts = new long[256];
    word.chars().forEach(c -> counts[c]++);
    assertThat(cost(counts, lengths(counts, 12))).isEqualTo(bits);
  }

  @Test
  void cappedLengthsCostNoMoreThanTheBestOfAllCodes() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      long[] counts =
          LongStream.generate(() -> 1 + random.nextInt(1 << random.nextInt(12)))
              .limit(2 + random.nextInt(6))
              .toArray();
      int cap = 3 + random.nextInt(2);
      int[] lengths = lengths(counts, cap);
      assertThat(Arrays.stream(lengths).max().orElseThrow()).isLessThanOrEqualTo(cap);
      assertThat(Arrays.stream(lengths).map(length -> 1 << (cap - length)).sum())
          .isEqualTo(1 << cap);
      assertThat(cost(counts, lengths)).isEqualTo(cheapest(counts, 0, cap, 1 << cap));
    }
  }

  private static int[] lengths(long[] counts, int cap) {
    return new HuffmanLengths(counts.length).of(counts, cap);
  }

  private static long cheapest(long[] counts, int symbol, int cap, int room) {
    if (room < 0 || symbol == counts.length) {
      return room < 0 ? Integer.MAX_VALUE : 0;
    }
    return IntStream.rangeClosed(1, cap)
        .mapToLong(
            length ->
                counts[symbol] * length
                    + cheapest(counts, symbol + 1, cap, room - (1 << (cap - length))))
        .min()
        .orElseThrow();
  }

  private static long cost(long[] counts, int[] lengths) {
    return IntStream.range(0, counts.length).mapToLong(i -> counts[i] * lengths[i]).sum();
  }
}
