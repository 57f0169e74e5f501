package org.bitfold.conformance.fuzz;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.bitfold.BitfoldException;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/**
 * Feeds one codec's encoder or its decoder. An input is a 16-bit length and a payload for that many
 * bytes, or two zeros and a content that must come back whole.
 */
final class BothWays {
  /** A slow decoder would spend the whole run on a few long blocks. */
  private static final int LENGTH_MASK = (1 << 14) - 1;

  private final Encoder encoder;
  private final Decoder decoder;

  BothWays(String name) {
    Codec codec = Registry.installed().find(name).orElseThrow();
    encoder = codec.encoder(Options.of(codec, Map.of(), Settings.MAX_LEVEL));
    decoder = codec.decoder();
  }

  void test(byte[] input) throws IOException {
    if (input.length < 2) {
      return;
    }
    int length = ((input[0] & 0xFF) | ((input[1] & 0xFF) << 8)) & LENGTH_MASK;
    byte[] rest = Arrays.copyOfRange(input, 2, input.length);
    if (length > 0) {
      try {
        decode(rest, length);
      } catch (BitfoldException typed) {
        // Bytes or a typed error are the two right outcomes.
      }
    } else if (!Arrays.equals(decode(encode(rest), rest.length), rest)) {
      throw new AssertionError("the bytes differ");
    }
  }

  List<byte[]> seeds(byte[] original) throws IOException {
    return List.of(input(0, original), input(original.length, encode(original)));
  }

  private static byte[] input(int length, byte[] rest) throws IOException {
    Sink input = Sink.growing();
    input.writeByte(length);
    input.writeByte(length >> 8);
    input.write(Source.of(rest));
    return input.toByteArray();
  }

  private byte[] encode(byte[] content) throws IOException {
    Sink payload = Sink.growing();
    encoder.encode(Source.of(content), payload);
    return payload.toByteArray();
  }

  private byte[] decode(byte[] payload, int length) throws IOException {
    byte[] content = new byte[length];
    decoder.decode(Source.of(payload), Sink.into(content, 0, length));
    return content;
  }
}
