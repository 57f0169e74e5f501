package org.bitfold.internal.entropy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RangeCoderTest {
  @Test
  void bitsComeBackAtEveryProbabilityAndCostTheirInformation() throws IOException {
    Random random = new Random(1);
    int[] probabilities =
        random
            .ints(200_000, 1, BitCoder.CERTAIN)
            .map(p -> p % 5 == 0 ? 1 : p % 7 == 0 ? BitCoder.CERTAIN - 1 : p)
            .toArray();
    int[] bits = random.ints(probabilities.length, 0, 2).toArray();
    double information = 0;
    for (int i = 0; i < bits.length; i++) {
      information +=
          16
              - Math.log(bits[i] == 1 ? probabilities[i] : BitCoder.CERTAIN - probabilities[i])
                  / Math.log(2);
    }
    byte[] written = encode(bits, probabilities);
    assertThat(decode(written, probabilities)).isEqualTo(bits);
    assertThat(8.0 * written.length).isBetween(0.998 * information, information + 32);
  }

  @Test
  void plainBitsOfEveryWidthComeBackAndCostJustThemselves() throws IOException {
    int[] numbers = new Random(2).ints(3200).toArray();
    Sink written = Sink.growing();
    RangeEncoder out = new RangeEncoder(written);
    for (int i = 0; i < numbers.length; i++) {
      out.codePlain(numbers[i], i % 32);
    }
    out.finish();

    RangeDecoder in = new RangeDecoder(written.written());
    for (int i = 0; i < numbers.length; i++) {
      assertThat(in.codePlain(0, i % 32)).isEqualTo(numbers[i] & ~(-1 << (i % 32)));
    }
    int bytes = 100 * (31 * 32 / 2) / 8;
    assertThat(written.size()).isBetween(bytes, bytes + 4);
  }

  /**
   * The bits that a fraction just over one half decodes to keep the interval across that half. The
   * encoder must write 7F FF FF and so on, and in the end carry through all of them.
   */
  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 7, 50, 3000})
  void aCarryRunsThroughAnyNumberOfBytes(int zeros) throws IOException {
    byte[] fraction = new byte[zeros + 400];
    fraction[0] = (byte) 0x80;
    Arrays.fill(fraction, zeros + 1, fraction.length, (byte) 0x55);
    RangeDecoder decoder = new RangeDecoder(Source.of(fraction));
    Sink out = Sink.growing();
    RangeEncoder encoder = new RangeEncoder(out);
    Random random = new Random(zeros);
    int pending = 0;
    while (out.size() < zeros + 20) {
      int probability = 1 + random.nextInt(BitCoder.CERTAIN - 1);
      encoder.code(decoder.code(0, probability), probability);
      pending = out.size() > 0 && out.written().readByte() == 0x7F ? out.size() : pending;
    }
    assertThat(pending).isGreaterThanOrEqualTo(zeros - 3);
    assertThat(out.toByteArray()).startsWith(Arrays.copyOf(fraction, zeros + 10));
  }

  @Test
  void readingPastTheEndIsAnError() {
    int[] even = new int[100];
    Arrays.fill(even, BitCoder.CERTAIN / 2);
    assertThatThrownBy(() -> decode(new byte[6], even))
        .isInstanceOf(CorruptDataException.class)
        .hasMessageContaining("ends early");
  }

  private static byte[] encode(int[] bits, int[] probabilities) throws IOException {
    Sink out = Sink.growing();
    RangeEncoder encoder = new RangeEncoder(out);
    for (int i = 0; i < bits.length; i++) {
      encoder.code(bits[i], probabilities[i]);
    }
    encoder.finish();
    return out.toByteArray();
  }

  private static int[] decode(byte[] written, int[] probabilities) throws IOException {
    RangeDecoder decoder = new RangeDecoder(Source.of(written));
    int[] bits = new int[probabilities.length];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = decoder.code(0, probabilities[i]);
    }
    return bits;
  }
}
