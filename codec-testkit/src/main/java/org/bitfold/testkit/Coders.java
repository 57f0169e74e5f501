package org.bitfold.testkit;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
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
    this.encoder = codec.encoder(options);
    this.decoder = codec.decoder();
  }

  Coders(Codec codec) {
    this(codec, Map.of(), Settings.defaults().level());
  }

  void encode(Source block, Sink payload) throws IOException {
    Optional<BlockScanner> scanner = codec.scanner(options);
    encoder.encode(
        scanner.isPresent() ? block.withHint(scanner.get().scan(block.atStreamOffset(0))) : block,
        payload);
  }

  byte[] encode(byte[] input) throws IOException {
    Sink payload = Sink.growing();
    encode(Source.of(input), payload);
    return payload.toByteArray();
  }

  Decoder decoder() {
    return decoder;
  }

  void expectDecoding(byte[] payload, byte[] expected) throws IOException {
    // The container reuses its buffers, so a decoder cannot count on zeros.
    byte[] restored = new byte[expected.length];
    Arrays.fill(restored, (byte) 0x55);
    Sink block = Sink.into(restored, 0, restored.length);
    decoder.decode(Source.of(payload), block);
    Rule.require(
        block.remaining() == 0,
        "The decoder wrote " + block.size() + " of " + expected.length + " bytes");
    int difference = Arrays.mismatch(restored, expected);
    Rule.require(difference < 0, "The decoded bytes differ at index " + difference);
  }

  void roundTrip(byte[] input) throws IOException {
    byte[] payload = encode(input.clone());
    try {
      expectDecoding(payload, input);
    } catch (CorruptDataException e) {
      throw new AssertionError(
          "The decoder rejects what the encoder wrote ("
              + e.getMessage()
              + "). If that uses a BitWriter, check that it calls finish()",
          e);
    }
  }

  /** Decodes a payload that may be nonsense. Any bytes and any typed error are acceptable. */
  void decodeDamaged(byte[] payload, int length) throws IOException {
    try {
      decoder.decode(Source.of(payload), Sink.into(new byte[length], 0, length));
    } catch (BitfoldException expected) {
      // This is the right way to refuse.
    } catch (RuntimeException | Error e) {
      String hex = HexFormat.of().formatHex(payload, 0, Math.min(64, payload.length));
      throw new AssertionError(
          "Decoding ["
              + hex
              + "] to "
              + length
              + " bytes threw "
              + e
              + ", not CorruptDataException",
          e);
    }
  }
}
