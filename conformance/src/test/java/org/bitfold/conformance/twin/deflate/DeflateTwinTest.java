package org.bitfold.conformance.twin.deflate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.conformance.fuzz.GzipFuzzer;
import org.bitfold.conformance.twin.Content;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.InvalidDataException;
import org.bitfold.conformance.twin.PayloadTwins;
import org.bitfold.conformance.twin.Product;
import org.junit.jupiter.api.Test;

/** Holds the product, its twin and the JDK equal, on the JDK's streams with a bit changed. */
class DeflateTwinTest {
  private static final int ROUNDS = 2000;

  @Test
  void allThreeAgreeOnDamagedStreams() throws IOException {
    Random random = new Random(1);
    Decoder decoder = Product.codec("deflate").decoder();
    List<Content> kinds = List.of(Content.values());
    int accepted = 0;
    int restored = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Content kind = kinds.get(random.nextInt(kinds.size()));
      byte[] content = kind.generate(random, random.nextInt(1 << random.nextInt(12)));
      byte[] payload = GzipFuzzer.deflate(content, random.nextInt(10));
      assertThat(PayloadTwins.decode("deflate", payload, content.length)).isEqualTo(content);
      int at = random.nextInt(Math.min(payload.length, random.nextBoolean() ? 40 : 9999));
      payload[at] = (byte) (payload[at] ^ (1 << random.nextInt(8)));

      accepted += GzipFuzzer.agreesWithInflater(payload, 1 << random.nextInt(12)) ? 1 : 0;
      String expected = byTwin(payload, content.length);
      assertThat(byProduct(decoder, payload, content.length)).as("%d", round).isEqualTo(expected);
      restored += expected.isEmpty() ? 0 : 1;
    }
    assertThat(accepted).as("both outcomes are common").isBetween(ROUNDS / 10, 9 * ROUNDS / 10);
    assertThat(restored).as("both outcomes are common").isBetween(ROUNDS / 10, 9 * ROUNDS / 10);
  }

  private static String byTwin(byte[] payload, int n) {
    try {
      return Arrays.toString(PayloadTwins.decode("deflate", Cursor.lenient(payload), n));
    } catch (InvalidDataException e) {
      return "";
    }
  }

  private static String byProduct(Decoder decoder, byte[] payload, int n) throws IOException {
    byte[] block = new byte[n];
    try {
      decoder.decode(Source.of(payload), Sink.into(block, 0, n));
      return Arrays.toString(block);
    } catch (CorruptDataException e) {
      return "";
    }
  }
}
