package org.bitfold.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.bitfold.Registry;
import org.bitfold.codec.insight.Section;
import org.junit.jupiter.api.Test;

class AnalysisTest {
  @Test
  void thePublishedRatesAreReproduced() throws IOException {
    String corpus = System.getenv("BITFOLD_CORPUS");
    assumeTrue(corpus != null, "BITFOLD_CORPUS is not set");
    List<String> lines = Files.readAllLines(Path.of(corpus, "published-rates.tsv"));
    assertThat(lines).hasSize(14);
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      Analysis analysis = analyze(Files.readAllBytes(Path.of(corpus, cells[0])));
      double[] ours = {
        analysis.entropy(0),
        analysis.entropy(1),
        analysis.entropy(2),
        analysis.rates().get("huffman"),
        analysis.rates().get("lzw")
      };
      for (int i = 0; i < ours.length; i++) {
        assertThat(ours[i])
            .as("%s, column %d", cells[0], i + 2)
            .isCloseTo(
                Double.parseDouble(cells[i + 2]), within(i == 1 || i == 2 ? 0.003 : 0.00001));
      }
    }
  }

  @Test
  void bothReportsSayWhenAFileIsCompressedAlready() throws IOException {
    byte[] plain = "plain text".getBytes(UTF_8);
    byte[] gzip = new Contender.Deflate().compress(plain);
    assertThat(analyze(gzip).sections().toString()).contains("a gzip file, which is compressed");
    assertThat(analyze(plain).sections().toString()).doesNotContain("compressed");
    assertThat(
            Comparison.of(List.of(plain, gzip, gzip), List.of(), label -> {}).sections().toString())
        .contains("a gzip file, which is compressed already (2 such files in all)");
  }

  @Test
  void tinyInputsGiveZerosAndAWarning() throws IOException {
    Analysis ab = analyze("ab".getBytes(UTF_8));
    assertThat(List.of(ab.entropy(0), ab.entropy(1), ab.entropy(2))).containsExactly(1.0, 0.0, 0.0);
    assertThat(ab.sections().toString()).contains("too short for order 2");
    Analysis empty = analyze(new byte[0]);
    assertThat(empty.rates().values()).containsOnly(0.0);
    HtmlReport page = new HtmlReport("empty");
    page.add("empty", empty);
    assertThat(page.render()).doesNotContain("NaN", "Infinity");
  }

  @Test
  void aMeterLabelsItsRowWhileItsRateKeepsTheCodecsName() throws IOException {
    Analysis analysis = analyze("abracadabra".getBytes(UTF_8));
    assertThat(analysis.labelledRates())
        .containsEntry("left-neighbour errors", analysis.rates().get("predictive"))
        .containsEntry("ideal huffman", 23.0 / 11)
        .hasSameSizeAs(analysis.rates());
    assertThat(((Section.Table) analysis.sections().get(0)).rows().stream().map(row -> row.get(0)))
        .containsSequence(analysis.labelledRates().keySet());
  }

  @Test
  void countsPastSixteenBitsAreKept() throws IOException {
    // After aa come a and b equally often; the other two contexts in four are certain.
    assertThat(analyze("aaab".repeat(200_000).getBytes(UTF_8)).entropy(2))
        .isCloseTo(0.5, within(1e-5));
  }

  @Test
  void theTextbookInequalitiesHold() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      byte[] bytes = new byte[2 + random.nextInt(2000)];
      int spread = 1 + random.nextInt(8);
      bytes[0] = 1;
      for (int i = 2; i < bytes.length; i++) {
        bytes[i] = (byte) random.nextInt(1 << random.nextInt(spread + 1));
      }
      Analysis analysis = analyze(bytes);
      Map<String, Double> rates = analysis.rates();
      assertThat(rates.get("huffman"))
          .isBetween(
              analysis.entropy(0) - 1e-9,
              Math.min(rates.get("shannon-fano"), rates.get("shannon")));
      assertThat(rates.get("shannon")).isLessThan(analysis.entropy(0) + 1);
    }
  }

  @Test
  void aPictureIsPredictedByPixelAcrossReads() throws IOException {
    ByteArrayOutputStream ramp = new ByteArrayOutputStream();
    ramp.writeBytes("P6 512 400 255\n".getBytes(UTF_8));
    for (int pixel = 1; pixel <= 512 * 400; pixel++) {
      ramp.writeBytes(new byte[] {(byte) pixel, (byte) pixel, (byte) pixel});
    }
    assertThat(analyze(ramp.toByteArray()).sections().toString())
        .contains("[constant mid-grey, 24.0000]", "[left neighbour, 0.0000]");
  }

  @Test
  void onlyThoseThatNoOtherBeatsOnBothAreMarked() {
    Contender any = new Contender.Deflate();
    Comparison comparison =
        new Comparison(
            100,
            List.of(
                new Comparison.Result(any, 10, 1, 1),
                new Comparison.Result(any, 20, 5, 1),
                new Comparison.Result(any, 30, 4, 9)));
    assertThat(comparison.results().stream().map(comparison::isUnbeaten))
        .containsExactly(true, true, false);
  }

  private static Analysis analyze(byte[] bytes) throws IOException {
    return Analysis.of(new ByteArrayInputStream(bytes), Registry.installed());
  }
}
