package org.bitfold.conformance.twin.entropy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.bitfold.codec.Sink;
import org.bitfold.conformance.made.Pen;
import org.bitfold.conformance.twin.Content;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.entropy.ArithmeticEncoder;
import org.bitfold.entropy.BitModel;
import org.junit.jupiter.api.Test;

/** Holds {@link ArithmeticEncoder} and {@link BitModel} to docs/format/plugin-coders.md. */
class PluginCodersTwinTest {
  private static final int CONTEXTS = 5;

  /** For each context. The certain ones drive a probability as far as it can go. */
  private static final double[] CHANCES_OF_ONE = {0.5, 0.9, 0.002, 0, 1};

  @Test
  void twinRestoresTheBitsAndStopsAtTheLastOfFourZeros() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int count = round == 0 ? 0 : random.nextInt(1 << random.nextInt(15));
      int[] contexts = random.ints(count, 0, CONTEXTS).toArray();
      int[] bits = new int[count];
      Arrays.setAll(bits, i -> random.nextDouble() < CHANCES_OF_ONE[contexts[i]] ? 1 : 0);
      byte[] coded = encode(contexts, bits);
      // With data after the bits, the twin has no zeros to imagine and could read too far.
      byte[] otherData = Content.NOISE.generate(random, 8);
      Cursor in = new Cursor(new Pen().bytes(coded).bytes(otherData).toByteArray());

      assertThat(decode(in, contexts)).as("round %d", round).isEqualTo(bits);
      assertThat(in.position()).as("round %d", round).isEqualTo(coded.length);
      assertThat(coded).as("round %d", round).endsWith(new byte[4]);
    }
  }

  @Test
  void exampleIsWhatTheProductWrites() throws IOException {
    int[] contexts = {0, 0, 0};
    int[] bits = {1, 1, 0};
    byte[] example = HexFormat.ofDelimiter(" ").parseHex("a0 00 00 00 00 00 00");

    assertThat(encode(contexts, bits)).isEqualTo(example);
    assertThat(decode(new Cursor(example), contexts)).isEqualTo(bits);
  }

  private static byte[] encode(int[] contexts, int[] bits) throws IOException {
    Sink out = Sink.growing();
    ArithmeticEncoder encoder = new ArithmeticEncoder(out);
    BitModel model = new BitModel(CONTEXTS);
    for (int i = 0; i < bits.length; i++) {
      encoder.encode(model, contexts[i], bits[i]);
    }
    encoder.finish();
    return out.toByteArray();
  }

  private static int[] decode(Cursor in, int[] contexts) {
    RangeTwin range = new RangeTwin(in);
    BitModelTwin model = new BitModelTwin(CONTEXTS);
    int[] bits = new int[contexts.length];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = model.decode(range, contexts[i]);
    }
    return bits;
  }
}
