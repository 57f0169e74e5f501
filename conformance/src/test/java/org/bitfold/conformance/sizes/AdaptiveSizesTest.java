package org.bitfold.conformance.sizes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.conformance.Corpus.codec;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bitfold.conformance.Corpus;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class AdaptiveSizesTest {
  @Test
  void adaptiveHuffmanIsWithinTwoPercentOfHuffman() throws IOException {
    assertThat(Corpus.total("canterbury", codec("huffman-adaptive")))
        .isLessThanOrEqualTo((long) (1.02 * Corpus.total("canterbury", codec("huffman"))));
  }

  @Test
  void theTextbookStepsOfBlockSortingBeatGzipAndEachOnePays() throws IOException {
    Path alice = Corpus.path("canterbury/alice29.txt");
    long gzipAtLevel9 = 54_179;
    long whole = Corpus.size(alice, codec("burrows-wheeler+move-to-front+run-length+huffman"));
    assertThat(whole).isLessThan(gzipAtLevel9);
    for (String lacking :
        List.of(
            "move-to-front+run-length+huffman",
            "burrows-wheeler+run-length+huffman",
            "burrows-wheeler+move-to-front+huffman")) {
      assertThat(Corpus.size(alice, codec(lacking))).as(lacking).isGreaterThan(whole);
    }
  }

  @Tag("sweep")
  @Test
  void arithmeticCodingComesNearTheEntropyOfItsOrder() throws IOException {
    for (Map<String, String> row : Corpus.publishedRates()) {
      Path file = Corpus.path(row.get("file"));
      double order2 = rate(file, "arithmetic");
      assertThat(order2).as("%s", file).isLessThan(rate(file, "huffman"));
      if (Files.size(file) > 100_000) {
        assertThat(rate(file, "arithmetic:order=0"))
            .as("%s", file)
            .isLessThanOrEqualTo(1.01 * Double.parseDouble(row.get("h0")));
        assertThat(rate(file, "arithmetic:order=1"))
            .as("%s", file)
            .isLessThanOrEqualTo(1.04 * Double.parseDouble(row.get("h1")));
      }
      if (file.endsWith("bible.txt")) {
        assertThat(order2).isLessThanOrEqualTo(1.02 * Double.parseDouble(row.get("h2")));
      }
    }
  }

  private static double rate(Path file, String spec) throws IOException {
    return 8.0 * Corpus.size(file, codec(spec)) / Files.size(file);
  }
}
