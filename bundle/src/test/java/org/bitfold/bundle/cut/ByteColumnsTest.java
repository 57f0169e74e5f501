package org.bitfold.bundle.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.bitfold.codec.Source;
import org.junit.jupiter.api.Test;

class ByteColumnsTest {
  private static final int RECORDS = 8192;

  /** Each record has a counter, four random bits, and a constant. */
  private static Source records() {
    Random random = new Random(1);
    byte[] bytes = new byte[3 * RECORDS];
    for (int i = 0; i < RECORDS; i++) {
      bytes[3 * i] = (byte) i;
      bytes[3 * i + 1] = (byte) random.nextInt(16);
      bytes[3 * i + 2] = 77;
    }
    return Source.of(bytes);
  }

  @Test
  void theTrueStrideCostsOnlyTheRandomBits() {
    ByteColumns columns = ByteColumns.of(records(), 3);

    assertThat(columns.apart()).isCloseTo(RECORDS * 4 / 8.0, withinPercentage(3));
    assertThat(columns.areAlike()).isFalse();
  }

  @Test
  void aFalseStrideGivesColumnsThatAreAlike() {
    assertThat(ByteColumns.of(records(), 5).areAlike()).isTrue();
  }
}
