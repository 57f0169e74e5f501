package org.bitfold.lz77;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.bitfold.Bitfold;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Lz77Test {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
  void findsARepeatHalfABlockAway(int effort) throws IOException {
    byte[] twice = new byte[4 << 20];
    new Random(effort).nextBytes(twice);
    System.arraycopy(twice, 0, twice, 2_000_003, 2_000_003);
    assertThat(size(twice, effort)).isLessThan(twice.length * 3 / 5);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
  void runsAndShortPeriodsCostNextToNothing(int effort) throws IOException {
    for (int period : new int[] {1, 2, 3, 7, 8, 9, 17}) {
      byte[] periodic = new byte[600_000];
      for (int i = 0; i < periodic.length; i++) {
        periodic[i] = (byte) (i % period);
      }
      assertThat(size(periodic, effort)).as("period %d", period).isLessThan(250);
    }
  }

  @Test
  void comparingMatchesPaysOnLinesThatStartAlike() throws IOException {
    Random random = new Random(1);
    long[] names = random.longs(200).toArray();
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < 20_000; i++) {
      long name = names[random.nextInt(names.length)];
      source.append("#define ").append(Long.toHexString(name)).append(' ').append(name / 7);
      source.append('\n');
    }
    byte[] content = source.toString().getBytes(US_ASCII);

    byte[] packed = Bitfold.compress(content, "lz77:effort=3,match=longer");

    assertThat(Bitfold.decompress(packed)).isEqualTo(content);
    assertThat(packed.length).isLessThan(size(content, 3));
  }

  private static int size(byte[] content, int effort) throws IOException {
    byte[] packed = Bitfold.compress(content, "lz77:effort=" + effort);
    assertThat(Arrays.mismatch(Bitfold.decompress(packed), content)).isEqualTo(-1);
    return packed.length;
  }
}
