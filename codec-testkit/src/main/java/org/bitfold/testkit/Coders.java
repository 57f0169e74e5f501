package org.bitfold.testkit;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.bitfold.BitfoldException;
import org.bitfold.CorruptDataException;
import org.bitfold.Settings;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/** An encoder and a decoder of one codec, driven as the container drives them. */
final class Coders {
  private final Codec codec;
  private final Options options;
  private final Encoder encoder;
  private final Decoder decoder;

  Coders(Codec codec, Map<String, String> given, int level) {
    this.codec = codec;
    this.options = Options.of(codec, given, level);
    this.encoder = Calls.result("encoder()", () -> codec.encoder(options));
    this.decoder = Calls.result("decoder()", codec::decoder);
  }

  Coders(Codec codec) {
    this(codec, Map.of(), Settings.defaults().level());
  }

  void encode(Source block, Sink payload) throws IOException {
    encoder.encode(withHint(block), payload);
  }

  byte[] encode(byte[] input) {
    Source block = withHint(Source.of(input));
    Sink payload = Sink.growing();
    Calls.run("The encoder", () -> encoder.encode(block, payload));
    return payload.toByteArray();
  }

  private Source withHint(Source block) {
    Optional<BlockScanner> scanner = Calls.result("scanner()", () -> codec.scanner(options));
    return scanner.isEmpty()
        ? block
        : block.withHint(
            Calls.result("The scanner", () -> scanner.get().scan(block.atStreamOffset(0))));
  }

  Decoder decoder() {
    return decoder;
  }

  void expectDecoding(byte[] payload, byte[] expected) {
    // The container reuses its buffers, so a decoder cannot count on zeros.
    byte[] restored = new byte[expected.length];
    Arrays.fill(restored, (byte) 0x55);
    Sink block = Sink.into(restored, 0, restored.length);
    try {
      decoder.decode(Source.of(payload), block);
    } catch (CorruptDataException e) {
      throw new AssertionError(refusal(e, payload, expected.length), e);
    } catch (Exception | Error e) {
      throw Calls.threw("The decoder", e);
    }
    Rule.require(
        block.remaining() == 0,
        "The decoder wrote " + block.size() + " of " + expected.length + " bytes");
    int difference = Arrays.mismatch(restored, expected);
    if (difference >= 0) {
      throw new AssertionError(
          "The decoded bytes differ at index %s: expected 0x%02x, found 0x%02x"
              .formatted(difference, expected[difference], restored[difference]));
    }
  }

  void roundTrip(byte[] input) {
    expectDecoding(encode(input.clone()), input);
  }

  /** A sink and a source refuse with the same type as a decoder, and only their words differ. */
  private static String refusal(CorruptDataException e, byte[] payload, int length) {
    String problem = String.valueOf(e.getMessage());
    if (problem.startsWith("the payload is too long for its block")) {
      return "The decoder writes more than the block's " + length + " bytes" + Calls.place(e);
    }
    if (problem.startsWith("the data ends early")) {
      return "The decoder reads past the end of the payload "
          + Rule.show(payload)
          + Calls.place(e)
          + ". Either it reads too much, or the encoder writes too little, as when a BitWriter"
          + " or an ArithmeticEncoder lacks its finish()";
    }
    return "The decoder rejects the payload "
        + Rule.show(payload)
        + Calls.place(e)
        + ": "
        + problem;
  }

  /** Decodes a payload that may be nonsense. Any bytes and any typed error are acceptable. */
  void decodeDamaged(byte[] payload, int length) throws IOException {
    try {
      decoder.decode(Source.of(payload), Sink.into(new byte[length], 0, length));
    } catch (BitfoldException expected) {
      // This is the right way to refuse.
    } catch (RuntimeException | Error e) {
      throw new AssertionError(
          "Decoding "
              + Rule.show(payload)
              + " to "
              + length
              + " bytes threw "
              + e
              + Calls.place(e)
              + ", not CorruptDataException",
          e);
    }
  }
}
