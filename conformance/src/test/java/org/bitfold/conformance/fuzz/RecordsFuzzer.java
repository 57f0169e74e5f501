package org.bitfold.conformance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.bitfold.CorruptDataException;
import org.bitfold.Registry;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.conformance.made.RecordFiles;

/** Feeds texts to the front ends of {@code records}, and payloads to its decoder. */
public final class RecordsFuzzer {
  private static final Codec CODEC = Registry.installed().find("records").orElseThrow();
  private static final Decoder DECODER = CODEC.decoder();
  private static final List<Encoder> ENCODERS =
      List.of(encoder(3), encoder(3), encoder(4), encoder(8));
  private static final int PAYLOAD = 0x80;
  private static final int HEAD = 3;

  private RecordsFuzzer() {}

  private static Encoder encoder(int level) {
    return CODEC.encoder(Options.of(CODEC, Map.of(), level));
  }

  /** The input is a mode, a 16-bit length that only a payload needs, and a text or a payload. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length < HEAD) {
      return;
    }
    byte[] body = Arrays.copyOfRange(input, HEAD, input.length);
    if ((input[0] & PAYLOAD) == 0) {
      byte[] payload = encode(ENCODERS.get(input[0] % ENCODERS.size()), body);
      if (!Arrays.equals(decode(payload, body.length), body)) {
        throw new AssertionError("the bytes differ");
      }
      return;
    }
    try {
      decode(body, (input[1] & 0xFF) | ((input[2] & 0xFF) << 8));
    } catch (CorruptDataException typed) {
      // Bytes or a typed error are the two right outcomes.
    }
  }

  private static byte[] encode(Encoder encoder, byte[] text) throws IOException {
    Sink payload = Sink.growing();
    encoder.encode(Source.of(text), payload);
    return payload.toByteArray();
  }

  private static byte[] decode(byte[] payload, int length) throws IOException {
    byte[] text = new byte[length];
    DECODER.decode(Source.of(payload), Sink.into(text, 0, length));
    return text;
  }

  static List<byte[]> seeds() throws IOException {
    List<byte[]> texts = new ArrayList<>();
    for (RecordFiles shape : RecordFiles.values()) {
      for (int records : new int[] {13, 40}) {
        byte[] text = shape.generate(new Random(records), records);
        texts.add(Arrays.copyOf(text, Math.min(text.length, 4000)));
      }
    }
    texts.add(new String(texts.get(0), UTF_8).getBytes(UTF_16LE));
    List<byte[]> seeds = new ArrayList<>();
    for (byte[] text : texts) {
      for (int mode : new int[] {0, ENCODERS.size() - 1}) {
        seeds.add(seed(mode, text.length, text));
        seeds.add(seed(PAYLOAD, text.length, encode(ENCODERS.get(mode), text)));
      }
    }
    return seeds;
  }

  private static byte[] seed(int mode, int length, byte[] body) {
    byte[] seed =
        Arrays.copyOf(
            new byte[] {(byte) mode, (byte) length, (byte) (length >> 8)}, HEAD + body.length);
    System.arraycopy(body, 0, seed, HEAD, body.length);
    return seed;
  }
}
