package org.bitfold.conformance.sizes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.conformance.Corpus.codec;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.bitfold.Registry;
import org.bitfold.codec.Codec;
import org.bitfold.conformance.Corpus;
import org.junit.jupiter.api.Test;

class TextbookSizesTest {
  @Test
  void huffmanAndLzwMatchThePublishedFigures() throws IOException {
    for (Map<String, String> row : Corpus.publishedRates()) {
      Path file = Corpus.path(row.get("file"));
      assertThat(Corpus.size(file, codec("huffman")))
          .as("%s", file)
          .isLessThanOrEqualTo((long) (1.002 * Long.parseLong(row.get("huffman_file_bytes"))));
      assertThat(Corpus.size(file, codec("lzw:bits=24")))
          .as("%s", file)
          .isLessThanOrEqualTo(
              (long) (Double.parseDouble(row.get("lzw")) * Files.size(file) / 8) + 80);
    }
  }

  @Test
  void shannonFanoIsWithinTwoPercentOfHuffman() throws IOException {
    assertThat(Corpus.total("silesia", codec("shannon-fano")))
        .isLessThanOrEqualTo((long) (1.02 * Corpus.total("silesia", codec("huffman"))));
  }

  @Test
  void lzwIsNoLargerThanUnixCompress() throws IOException {
    assertThat(Corpus.total("silesia", codec("lzw"))).isLessThanOrEqualTo(17_467_021);
  }

  @Test
  void theLeftNeighbourShrinksPhotographs() throws IOException {
    assertThat(
            8.0 * Corpus.total("kodak", codec("predictive:predictor=left")) / Corpus.KODAK_PIXELS)
        .isLessThanOrEqualTo(11.3);
  }

  @Test
  void everyCodecRoundTripsTheArtificialFiles() throws IOException {
    for (Codec codec : Registry.installed().codecs()) {
      assertThat(Corpus.total("artificial", codec(codec.name())))
          .isLessThanOrEqualTo(300_001 + 4 * 69);
    }
  }
}
