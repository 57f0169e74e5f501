package org.bitfold.conformance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.bitfold.Bitfold;
import org.bitfold.CorruptDataException;
import org.bitfold.NewerVersionException;
import org.bitfold.Registry;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.conformance.made.RecordFiles;

/**
 * Feeds texts to the front ends of {@code columns} and {@code records}, and payloads to their
 * decoders.
 */
public final class RecordsFuzzer {
  private record Coders(Encoder encoder, Decoder decoder) {
    static Coders of(String name, int level) {
      Codec codec = Registry.installed().find(name).orElseThrow();
      return new Coders(codec.encoder(Options.of(codec, Map.of(), level)), codec.decoder());
    }

    byte[] encode(byte[] text) throws IOException {
      Sink payload = Sink.growing();
      encoder.encode(Source.of(text), payload);
      return payload.toByteArray();
    }

    byte[] decode(byte[] payload, int length) throws IOException {
      byte[] text = new byte[length];
      decoder.decode(Source.of(payload), Sink.into(text, 0, length));
      return text;
    }
  }

  private static final List<Coders> CODERS =
      List.of(
          Coders.of("columns", 3),
          Coders.of("columns", 4),
          Coders.of("columns", 8),
          Coders.of("records", 3));

  // Flags of the mode, whose low bits pick the coders.
  private static final int PAYLOAD = 0x80;
  private static final int REPEATED = 0x40;

  /**
   * A text is repeated to this length, since a shorter one is not tried with several front ends.
   */
  private static final int REPEATED_LENGTH = 17_000;

  private static final int HEAD = 3;
  private static final int MAX_SEED = 4096;

  private RecordsFuzzer() {}

  /** The input is a mode, a 16-bit length that only a payload needs, and a text or a payload. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length <= HEAD) {
      return;
    }
    Coders coders = CODERS.get(input[0] & (CODERS.size() - 1));
    byte[] body = Arrays.copyOfRange(input, HEAD, input.length);
    if ((input[0] & PAYLOAD) == 0) {
      byte[] text = (input[0] & REPEATED) == 0 ? body : repeated(body);
      if (!Arrays.equals(coders.decode(coders.encode(text), text.length), text)) {
        throw new AssertionError("the bytes differ");
      }
      return;
    }
    try {
      coders.decode(body, (input[1] & 0xFF) | ((input[2] & 0xFF) << 8));
    } catch (CorruptDataException | NewerVersionException typed) {
      // Bytes or a typed error are the two right outcomes.
    }
  }

  private static byte[] repeated(byte[] body) {
    byte[] text = new byte[REPEATED_LENGTH];
    for (int at = 0; at < text.length; at++) {
      text[at] = body[at % body.length];
    }
    return text;
  }

  static List<byte[]> texts() throws IOException {
    List<byte[]> texts = new ArrayList<>();
    for (RecordFiles shape : RecordFiles.values()) {
      for (int records : new int[] {13, 40}) {
        texts.add(shape.generate(new Random(records), records));
      }
    }
    texts.add(new String(texts.get(0), UTF_8).getBytes(UTF_16LE));
    try (DirectoryStream<Path> fixtures =
        Files.newDirectoryStream(Path.of("../src/test/fixtures"), "columns-*")) {
      for (Path fixture : fixtures) {
        texts.add(Bitfold.decompress(Files.readAllBytes(fixture)));
      }
    }
    return texts;
  }

  static List<byte[]> seeds() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (byte[] whole : texts()) {
      byte[] text = Arrays.copyOf(whole, Math.min(whole.length, MAX_SEED));
      seeds.add(seed(REPEATED, text.length, text));
      for (int mode : new int[] {0, 2, 3}) {
        seeds.add(seed(mode, text.length, text));
        seeds.add(seed(PAYLOAD | mode, text.length, CODERS.get(mode).encode(text)));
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
