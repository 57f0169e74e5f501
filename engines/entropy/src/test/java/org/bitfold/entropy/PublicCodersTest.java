package org.bitfold.entropy;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.HexFormat;
import java.util.Random;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.junit.jupiter.api.Test;

class PublicCodersTest {
  @Test
  void bitsAndSymbolsCanFollowEachOtherInOnePayload() throws IOException {
    Random random = new Random(1);
    PrefixCoder prefix = new PrefixCoder();
    for (int round = 0; round < 300; round++) {
      int skew = 1 + random.nextInt(200);
      int[] bits =
          random.ints(random.nextInt(1 + round * 10), 0, skew).map(Integer::signum).toArray();
      byte[] symbols = new byte[random.nextInt(1 + round * round)];
      for (int i = 0; i < symbols.length; i++) {
        symbols[i] = (byte) (random.nextInt(skew) * random.nextInt(3));
      }
      Sink payload = Sink.growing();
      payload.writeByte(0xFF);
      encode(bits, payload);
      prefix.encode(Source.of(symbols), payload);
      encode(bits, payload);
      payload.writeInt(-1);

      Source in = payload.written();
      assertThat(in.readByte()).isEqualTo(0xFF);
      assertThat(decode(in, bits.length)).isEqualTo(bits);
      Sink decoded = Sink.growing();
      prefix.decode(in, symbols.length, decoded);
      assertThat(decoded.toByteArray()).isEqualTo(symbols);
      assertThat(decode(in, bits.length)).isEqualTo(bits);
      assertThat(in.remaining()).isEqualTo(Integer.BYTES);
    }
  }

  @Test
  void skewedBitsCostLittleMoreThanTheirEntropy() throws IOException {
    int[] bits = new Random(2).ints(100_000, 0, 10).map(Integer::signum).toArray();
    Sink payload = Sink.growing();
    encode(bits, payload);
    double entropyOfOneInTen = 0.469;
    assertThat(8.0 * payload.size() / bits.length)
        .isBetween(0.98 * entropyOfOneInTen, 1.03 * entropyOfOneInTen);
  }

  @Test
  void aProbabilityLearnsInItsOwnContextAndNeverBecomesCertain() {
    BitModel model = new BitModel(2);
    model.learn(0, 1);
    model.learn(0, 1);
    model.learn(0, 0);
    assertThat(model.probabilityOfOne(0)).isCloseTo(5.0 / 8, within(1e-4));
    assertThat(model.probabilityOfOne(1)).isEqualTo(0.5);
    for (int i = 0; i < 10_000; i++) {
      model.learn(0, 1);
      model.learn(1, 0);
    }
    assertThat(model.probabilityOfOne(0)).isStrictlyBetween(0.999, 1.0);
    assertThat(model.probabilityOfOne(1)).isStrictlyBetween(0.0, 0.001);
    model.reset();
    model.learn(0, 1);
    assertThat(model.probabilityOfOne(0)).isEqualTo(0.75);
  }

  /** Other people's payloads are made of such bytes, so they must stay readable. */
  @Test
  void frozenBytesStillDecode() throws IOException {
    int[] bits = new Random(3).ints(400, 0, 12).map(Integer::signum).toArray();
    assertThat(
            decode(
                Source.of(
                    HexFormat.of().parseHex("dc7f93ce9548ed61c6e9f4a570dcbb061378254b1a00000000")),
                bits.length))
        .isEqualTo(bits);
    String text = "abracadabra".repeat(4);
    Sink symbols = Sink.growing();
    new PrefixCoder()
        .decode(
            Source.of(
                HexFormat.of().parseHex("b20107860bc1b11cb0010c0000723539b99a9c5c4d4eae2607")),
            text.length(),
            symbols);
    assertThat(symbols.toByteArray()).isEqualTo(text.getBytes(US_ASCII));
  }

  @Test
  void mistakesAreNamed() throws IOException {
    BitModel model = new BitModel(4);
    Sink payload = Sink.growing();
    ArithmeticEncoder encoder = new ArithmeticEncoder(payload);
    assertThatThrownBy(() -> encoder.encode(model, 0, 2))
        .hasMessage("the bit is 2, expected 0 or 1");
    assertThatThrownBy(() -> encoder.encode(model, 4, 1))
        .hasMessage("the context is 4, expected 0 to 3");
    encoder.finish();
    assertThatThrownBy(() -> encoder.encode(model, 0, 1)).hasMessageContaining("has finished");
    ArithmeticEncoder interrupted = new ArithmeticEncoder(payload);
    payload.writeByte(1);
    assertThatThrownBy(interrupted::finish).hasMessageContaining("something else wrote");
    assertThatThrownBy(() -> new BitModel(0)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> new PrefixCoder().decode(payload.written(), -1, Sink.growing()))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aPayloadThatEndsEarlyIsCorrupt() {
    byte[] few = {0x55, 0x55, 0x55, 0x55, 0x55, 0x55, 0x55};
    assertThatThrownBy(() -> decode(Source.of(few), 1_000_000))
        .isInstanceOf(CorruptDataException.class);
    assertThatThrownBy(() -> new PrefixCoder().decode(Source.of(new byte[0]), 1, Sink.growing()))
        .isInstanceOf(CorruptDataException.class);
  }

  private static void encode(int[] bits, Sink payload) throws IOException {
    BitModel model = new BitModel(2);
    ArithmeticEncoder encoder = new ArithmeticEncoder(payload);
    for (int i = 0; i < bits.length; i++) {
      encoder.encode(model, i == 0 ? 0 : bits[i - 1], bits[i]);
    }
    encoder.finish();
  }

  private static int[] decode(Source payload, int count) throws IOException {
    BitModel model = new BitModel(2);
    ArithmeticDecoder decoder = new ArithmeticDecoder(payload);
    int[] bits = new int[count];
    for (int i = 0; i < count; i++) {
      bits[i] = decoder.decode(model, i == 0 ? 0 : bits[i - 1]);
    }
    return bits;
  }
}
