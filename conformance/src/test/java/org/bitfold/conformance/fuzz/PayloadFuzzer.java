package org.bitfold.conformance.fuzz;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bitfold.BitfoldException;
import org.bitfold.Registry;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/**
 * Feeds payloads straight to every installed decoder, behind the container's checksums. What a used
 * decoder accepts, a new one must restore alike.
 */
public final class PayloadFuzzer {
  private static final List<Codec> CODECS = Registry.installed().codecs();
  private static final List<Decoder> DECODERS = CODECS.stream().map(Codec::decoder).toList();

  private PayloadFuzzer() {}

  /** The input is a codec's number, a 16-bit length, and the payload. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length >= 3) {
      int length = (input[1] & 0xFF) | ((input[2] & 0xFF) << 8);
      int codec = (input[0] & 0xFF) % DECODERS.size();
      byte[] restored = new byte[length];
      Arrays.fill(restored, (byte) -1);
      Sink sink = Sink.into(restored, 0, length);
      try {
        DECODERS.get(codec).decode(Source.of(input, 3, input.length - 3), sink);
      } catch (BitfoldException typed) {
        // Bytes or a typed error are the two right outcomes.
        return;
      }
      Sink anew = Sink.into(new byte[length], 0, length);
      CODECS.get(codec).decoder().decode(Source.of(input, 3, input.length - 3), anew);
      if (!Arrays.equals(sink.toByteArray(), anew.toByteArray())) {
        throw new AssertionError(
            CODECS.get(codec).name() + " restores other bytes once it is used");
      }
    }
  }

  static List<byte[]> seeds(byte[] original) throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (int i = 0; i < CODECS.size(); i++) {
      for (int level : new int[] {3, 9}) {
        Sink seed = Sink.growing();
        seed.write(
            new byte[] {(byte) i, (byte) original.length, (byte) (original.length >> 8)}, 0, 3);
        Options options = Options.of(CODECS.get(i), Map.of(), level);
        Optional<BlockScanner> scanner = CODECS.get(i).scanner(options);
        Source block = Source.of(original);
        if (scanner.isPresent()) {
          block = block.withHint(scanner.get().scan(Source.of(original)));
        }
        CODECS.get(i).encoder(options).encode(block, seed);
        seeds.add(seed.toByteArray());
      }
    }
    return seeds;
  }
}
