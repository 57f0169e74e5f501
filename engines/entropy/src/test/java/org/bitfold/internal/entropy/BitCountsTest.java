package org.bitfold.internal.entropy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class BitCountsTest {
  @Test
  void exponentsCountAsTheJdkDoes() {
    Random random = new Random(1);
    for (int top = 0; top < Long.SIZE; top++) {
      for (int bottom = 0; bottom < Long.SIZE; bottom++) {
        // A long run of ones is what a conversion would round upwards.
        for (long bits : new long[] {0, 1, -1, random.nextLong()}) {
          long word = (bits << bottom) >>> top;
          assertThat(BitCounts.leadingZerosByExponent(word))
              .isEqualTo(Long.numberOfLeadingZeros(word));
          assertThat(BitCounts.trailingZerosByExponent(word))
              .isEqualTo(Long.numberOfTrailingZeros(word));
        }
      }
    }
  }
}
