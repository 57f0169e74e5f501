package org.bitfold.bundle.choose;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.bitfold.Bitfold;
import org.bitfold.codec.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Lz77EstimateTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(ints = {20_000, 300_000, 3_000_000})
  void isWithinAQuarterOnATable(int length) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int row = 0; text.length() < length; row++) {
      text.append(row + ",customer " + random.nextInt(900) + ",paid," + random.nextInt(99) + "\n");
    }
    byte[] table = text.toString().getBytes(US_ASCII);
    assertThat(Lz77Estimate.of(Source.of(table)).likely())
        .isCloseTo(Bitfold.compress(table, "lz77").length, withinPercentage(25));
  }

  @Test
  void seesASecondCopyThatLiesMegabytesAway() {
    byte[] noise = new byte[3 << 20];
    random.nextBytes(noise);
    assertThat(Lz77Estimate.of(Source.of(noise)).likely())
        .isCloseTo(noise.length, withinPercentage(0.5));
    System.arraycopy(noise, 0, noise, noise.length / 2 + 1, noise.length / 2 - 1);
    assertThat(Lz77Estimate.of(Source.of(noise)).likely())
        .isCloseTo(noise.length / 2.0, withinPercentage(25));
  }

  @Test
  void doubtsItsSamplesWhereTheyDiffer() {
    byte[] block = new byte[32 << 10];
    random.nextBytes(block);
    assertThat(Lz77Estimate.of(Source.of(block)).doubt()).isLessThan(0.02 * block.length);

    // Each part has noise in its middle, where the sample is, but every second part has none.
    for (int i = 0; i < block.length; i++) {
      block[i] = Math.abs(i % 8192 - 2048) < 1024 ? block[i] : 0;
    }
    Lz77Estimate.Size size = Lz77Estimate.of(Source.of(block));
    assertThat(size.likely()).isGreaterThan(0.45 * block.length);
    assertThat(size.likely() - size.doubt()).isLessThan(0.25 * block.length);
  }

  @Test
  void followsALongRepeatThoughShortOnesAreNearer() {
    StringBuilder lines = new StringBuilder();
    for (int row = 0; row < 200; row++) {
      lines.append("the reading of sensor " + random.nextInt(9) + " is " + random.nextInt() + "\n");
    }
    byte[] block = lines.toString().repeat(200).getBytes(US_ASCII);
    assertThat(Lz77Estimate.of(Source.of(block)).likely()).isLessThan(0.002 * block.length);
  }

  @Test
  void dependsOnNothingAroundTheBlock() {
    for (int round = 0; round < 200; round++) {
      byte[] array = new byte[random.nextInt(70_000) + 200];
      int values = 1 + random.nextInt(5);
      for (int i = 0; i < array.length; i++) {
        array[i] = (byte) random.nextInt(values);
      }
      assertThat(Lz77Estimate.of(Source.of(array, 99, array.length - 199)))
          .isEqualTo(Lz77Estimate.of(Source.of(Arrays.copyOfRange(array, 99, array.length - 100))));
    }
  }
}
