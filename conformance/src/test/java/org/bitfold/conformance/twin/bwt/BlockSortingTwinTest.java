package org.bitfold.conformance.twin.bwt;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import org.bitfold.codec.Source;
import org.bitfold.conformance.twin.Content;
import org.bitfold.conformance.twin.PayloadTwins;
import org.bitfold.conformance.twin.Product;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the three steps of block sorting to docs/format, also where they shrink nothing. */
class BlockSortingTwinTest {
  @ParameterizedTest
  @CsvSource({
    "burrows-wheeler, banana, 61 6e 6e 62 61 61 04",
    "move-to-front, annbaa, 61 6e 00 63 02 00",
    "run-length, aaaaaaabcc, 61 61 61 61 03 62 63 63",
    "run-length, aaaa, 61 61 61 61 00"
  })
  void exampleIsWhatTheProductWrites(String codec, String text, String hex) throws IOException {
    byte[] content = text.getBytes(US_ASCII);
    byte[] example = HexFormat.ofDelimiter(" ").parseHex(hex);

    assertThat(Product.encode(codec, Map.of(), Source.of(content))).isEqualTo(example);
    assertThat(PayloadTwins.decode(codec, example, content.length)).isEqualTo(content);
  }

  @ParameterizedTest
  @ValueSource(strings = {"burrows-wheeler", "move-to-front", "run-length"})
  void twinRestoresEveryKindOfContent(String codec) throws IOException {
    Random random = new Random(1);
    for (Content kind : Content.values()) {
      for (int length : new int[] {0, 1, 3, 4, 5, random.nextInt(5000)}) {
        assertTwinRestores(codec, kind.generate(random, length));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {(1 << 15) - 1, 1 << 15, (11 << 15) - 1, 11 << 15, 12 << 15})
  void startingRowsGrowInNumberUpToTwelve(int length) throws IOException {
    assertTwinRestores("burrows-wheeler", Content.MIXED.generate(new Random(length), length));
  }

  private static void assertTwinRestores(String codec, byte[] content) throws IOException {
    byte[] payload = Product.encode(codec, Map.of(), Source.of(content));

    assertThat(PayloadTwins.decode(codec, payload, content.length)).isEqualTo(content);
  }
}
