package org.bitfold.conformance.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.bitfold.Bitfold;
import org.bitfold.CorruptDataException;
import org.bitfold.NewerVersionException;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Needle;
import org.bitfold.codec.insight.Needles;
import org.bitfold.codec.insight.Searchable;
import org.bitfold.conformance.search.PlainSearch;

/**
 * Holds the search to the plain one, on texts that are made from the input. It also feeds damaged
 * payloads to the sieve of {@code columns}.
 */
public final class SearchFuzzer {
  private static final Codec CODEC = Registry.installed().get("columns");
  private static final int HEAD = 3;
  private static final int BLOCK = 24 << 10;
  private static final int SEARCHES = 6;

  private SearchFuzzer() {}

  /** The input is a mode, a 16-bit seed, and some lines that serve as models. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length <= HEAD) {
      return;
    }
    Random random = new Random(Arrays.hashCode(Arrays.copyOf(input, HEAD)));
    byte[] original = varied(Arrays.copyOfRange(input, HEAD, input.length), input[0], random);
    String text = new String(original, ISO_8859_1);
    byte[] file =
        Bitfold.compress(original, Settings.defaults().withCodec("columns").withBlockSize(BLOCK));
    for (int i = 0; i < SEARCHES; i++) {
      PlainSearch search = PlainSearch.random(random, text, BLOCK);
      List<String> found = new ArrayList<>();
      search.run(file, 1, found);
      if (!found.equals(search.expected(text))) {
        throw new AssertionError("the lines differ for " + search);
      }
    }
    siftDamaged(Arrays.copyOf(original, BLOCK), random);
  }

  /**
   * Only a payload of some kilobytes has a guide, so the models recur with other digits and
   * letters.
   */
  private static byte[] varied(byte[] models, int mode, Random random) {
    byte[] text = new byte[BLOCK + BLOCK / 2];
    int digitOdds = 1 + (mode & 3);
    int letterOdds = 8 << ((mode >> 2) & 15);
    for (int at = 0; at < text.length; at++) {
      byte model = models[at % models.length];
      if (model >= '0' && model <= '9' && random.nextInt(digitOdds) == 0) {
        model = (byte) ('0' + random.nextInt(10));
      } else if (model >= 'a' && model <= 'z' && random.nextInt(letterOdds) == 0) {
        model = (byte) ('a' + random.nextInt(26));
      }
      text[at] = model;
    }
    return text;
  }

  private static void siftDamaged(byte[] block, Random random) throws IOException {
    Sink coded = Sink.growing();
    CODEC.encoder(Options.of(CODEC, Map.of(), 3)).encode(Source.of(block), coded);
    byte[] digits = Integer.toString(random.nextInt(1_000_000)).getBytes(ISO_8859_1);
    Searchable.Sieve sieve = ((Searchable) CODEC).sieve(Needles.of(List.of(Needle.of(digits))));
    for (int i = 0; i < 3 * SEARCHES; i++) {
      byte[] payload = coded.toByteArray();
      int reach = Math.min(payload.length, 64);
      int at =
          i % 3 == 0
              ? random.nextInt(payload.length)
              : i % 3 == 1 ? random.nextInt(reach) : payload.length - 1 - random.nextInt(reach);
      payload[at] =
          (byte) (random.nextBoolean() ? random.nextInt(256) : payload[at] + random.nextInt(5) - 2);
      try {
        sieve.sift(Source.of(payload), block.length);
      } catch (CorruptDataException | NewerVersionException typed) {
        // Any answer or a typed error are the right outcomes.
      }
    }
  }

  static List<byte[]> seeds() throws IOException {
    return RecordsFuzzer.texts().stream()
        .map(
            text ->
                ByteBuffer.allocate(HEAD + Math.min(text.length, 1500))
                    .put(new byte[] {0x31, 0, 0})
                    .put(text, 0, Math.min(text.length, 1500))
                    .array())
        .toList();
  }
}
