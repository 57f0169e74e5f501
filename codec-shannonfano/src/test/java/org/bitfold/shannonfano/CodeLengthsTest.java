package org.bitfold.shannonfano;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CodeLengthsTest {
  private static final long[] TEXTBOOK = {15, 7, 6, 6, 5};

  @Test
  void shannonFanoGivesTheTextbookCodes() {
    ShannonFanoSplit split = new ShannonFanoSplit(TEXTBOOK.length);
    assertThat(split.textbook(TEXTBOOK, 12, String::valueOf).codes())
        .containsExactly("00", "01", "10", "110", "111");
    assertThat(bits(split.of(TEXTBOOK, 12))).isEqualTo(89);
  }

  @Test
  void shannonTakes102Bits() {
    assertThat(bits(new ShannonLengths(TEXTBOOK.length).of(TEXTBOOK, 12))).isEqualTo(102);
  }

  @Test
  void bothMeetTheCapWithAPrefixCode() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      long[] counts =
          LongStream.generate(() -> 1 + random.nextInt(1 << random.nextInt(25)))
              .limit(1 + random.nextInt(256))
              .toArray();
      for (int[] lengths :
          List.of(
              new ShannonFanoSplit(counts.length).of(counts, 12),
              new ShannonLengths(counts.length).of(counts, 12))) {
        assertThat(Arrays.stream(lengths).allMatch(length -> length >= 1 && length <= 12)).isTrue();
        assertThat(Arrays.stream(lengths).map(length -> 4096 >> length).sum())
            .isLessThanOrEqualTo(4096);
      }
    }
  }

  private static long bits(int[] lengths) {
    return IntStream.range(0, lengths.length).mapToLong(i -> TEXTBOOK[i] * lengths[i]).sum();
  }
}
