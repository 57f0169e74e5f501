package org.bitfold.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.codec.Codec;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExplanationsTest {
  @Test
  void dyadicCountsMeetTheirEntropy() throws IOException {
    assertThat(explain("huffman", counts(16, 8, 2, 2, 1, 1, 1, 1)))
        .contains(
            "[entropy (bits), 2.1250]", "[mean length (bits), 2.1250]", "[Kraft sum, 1.0000]");
    assertThat(explain("huffman", counts(1, 1, 2, 4, 4, 2, 1, 1)))
        .contains("[mean length (bits), 2.7500]", "[redundancy (bits), 0.0000]");
  }

  @ParameterizedTest
  @CsvSource({"huffman,87", "shannon-fano,89", "shannon,102"})
  void theTextbookCountsTakeTheTextbookBits(String codec, int bits) throws IOException {
    assertThat(explain(codec, counts(15, 7, 6, 6, 5))).contains("[total bits, " + bits + "]");
  }

  @Test
  void abrakadabraSavesThreeQuarters() throws IOException {
    assertThat(explain("huffman", text("ABRAKADABRA")))
        .contains("[total bits, 23]", "[at 8 bits a symbol, 88]", "[saving, 73.86%]");
  }

  @Test
  void bitsDecodeUnlessSomeAreLeftOver() throws IOException {
    Example counts = counts(15, 7, 6, 6, 5);
    assertThat(explain("shannon-fano", counts.withBitsToDecode("00 111 10")))
        .contains("Decoded: A E C");
    assertThatThrownBy(() -> explain("shannon-fano", counts.withBitsToDecode("0011")))
        .hasMessageContaining("11 are left over after 'A'");
  }

  @Test
  void theCapIsMentionedOnlyWhereItBites() throws IOException {
    assertThat(explain("huffman", counts(LongStream.range(0, 15).map(i -> 1L << i).toArray())))
        .contains("caps codes at 12 bits");
    assertThat(explain("shannon-fano", counts(15, 7, 6, 6, 5))).doesNotContain("A file");
  }

  @Test
  void lzwShowsItsCodesAndMarksItsSpecialSteps() throws IOException {
    assertThat(explain("lzw:bits=12,width=fixed", text("amanaplanacanalpanama")))
        .contains(
            "[codes, 15]",
            "[total bits, 180]",
            "[at 8 bits a symbol, 168]",
            "[8, an, a, 258, 12, 263 = ana, ]");
    assertThat(explain("lzw", text("abababa")))
        .contains("[4, 258, aba, 258 = aba, used before it is complete]");
    assertThat(
            explain(
                "lzw:bits=9,reset=full",
                text(
                    IntStream.range(0, 999)
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining()))))
        .contains("after a reset", "steps are cut");
  }

  @Test
  void predictionShowsTheEntropyBeforeAndAfter() throws IOException {
    assertThat(explain("delta", text("\1\2\3\4")))
        .contains("[2, 3, 2, 1]", "[before: samples, 2.0000]", "[after: errors, 0.0000]");
  }

  @Test
  void otherBytesThanVisibleAsciiAreEscaped() throws IOException {
    assertThat(explain("huffman", text("\u00e9\033")))
        .contains("\\xc3", "\\xa9", "\\x1b")
        .doesNotContain("\033");
  }

  @Test
  void numbersShowsTheStepsOfAColumn() throws IOException {
    ByteBuffer rising = ByteBuffer.allocate(4000);
    IntStream.range(0, 1000).forEach(i -> rising.putInt(30 * i));
    assertThat(explain("numbers:stride=4", bytes(rising.array())))
        .contains("differences", "constant");
  }

  @Test
  void branchFiltersShowThatCallsShareATarget() throws IOException {
    ByteBuffer x86 = ByteBuffer.allocate(1000).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer arm64 = ByteBuffer.allocate(800).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < 200; i++) {
      x86.put((byte) 0xE8).putInt(5000 - 5 * (i + 1));
      arm64.putInt(0x9400_0000 | (5000 - i));
    }
    assertThat(explain("x86", bytes(x86.array())))
        .contains("call, 4995, 5000]", "[call, 200, 200, 1]");
    assertThat(explain("arm64", bytes(arm64.array()))).contains("[call, 200, 200, 1]");
    assertThat(explain("x86", text("no code here"))).contains("every byte stays as it is");
  }

  static Stream<String> allButStore() {
    return Registry.installed().codecs().stream()
        .map(Codec::name)
        .filter(name -> !name.equals("store"));
  }

  @ParameterizedTest
  @MethodSource("allButStore")
  void everyCodecShowsATableForAShortTextAndKeepsItTextInAPage(String codec) throws IOException {
    for (String text : List.of("a", "<b>&'", "<b>to be or not to be, <b>to be or not to be")) {
      List<Section> sections = Explanations.of(text(text), Settings.defaults().withCodec(codec));
      assertThat(sections).as(text).hasAtLeastOneElementOfType(Section.Table.class);
      HtmlReport page = new HtmlReport(codec);
      page.add(text, sections);
      assertThat(page.render())
          .contains("<table")
          .doesNotContain("<b>", "[title=", "NaN", "Infinity");
    }
  }

  @ParameterizedTest
  @CsvSource({"lz77", "lz77:effort=8", "lz77-range", "lz77-message", "deflate"})
  void matchesAreDrawnAsArcs(String codec) throws IOException {
    Example example = text("pattern pattern pattern, and so on");
    assertThat(explain(codec, example)).contains("Match[at=8, length=15, distance=8]");
    HtmlReport page = new HtmlReport(codec);
    page.add("", Explanations.of(example, Settings.defaults().withCodec(codec)));
    assertThat(page.render()).contains("<path class='arc");
  }

  @Test
  void lz77ShowsTheTextbooksParseBesideItsOwn() throws IOException {
    assertThat(explain("lz77", text("abcabcabcd")))
        .containsSubsequence(
            "The textbook's parse",
            "[[0, abc, 6, 3, abcabc], [9, d, , , ]]",
            "The encoder's parse");
    assertThat(explain("lz77", text("abc".repeat(100))))
        .contains("The encoder's parse", ", 3, abcabc")
        .doesNotContain("textbook");
  }

  @ParameterizedTest
  @CsvSource({"bwt", "burrows-wheeler"})
  void blockSortingShowsTheSortedRotations(String codec) throws IOException {
    assertThat(explain(codec, text("banana")))
        .contains(
            "[[0, $banana, a], [1, a$banan, n], [2, ana$ban, n], [3, anana$b, b], [4, banana$, $],"
                + " [5, na$bana, a], [6, nana$ba, a]]",
            "[last column, without $, annbaa]",
            "[row that ends in $, 4]");
    assertThat(explain(codec, text("$1"))).contains("[1, $1\u00a7, \u00a7]");
  }

  @Test
  void adaptiveHuffmanShowsItsCodeGrowShorter() throws IOException {
    // At first each code is the byte's value. Then a outweighs the 255 others together.
    assertThat(explain("huffman-adaptive", text("a".repeat(20))))
        .contains(
            "code at first, code after 16 bytes, code after 20 bytes", "[a, 20, 01100001, 0, 0]")
        .contains("[total bits, " + (16 * 8 + 4) + "]");
  }

  @Test
  void runLengthShowsItsCounts() throws IOException {
    assertThat(explain("run-length", text("xaaaaaaabcc")))
        .contains("[[0, 1, x, the same], [1, 7, aaaaaaa, aaaa, count 3], [8, 3, bcc, the same]]");
  }

  @Test
  void mixingShowsItsWeightsChange() throws IOException {
    assertThat(explain("mixing", text("the cat sat on the mat, ".repeat(2))))
        .contains("[input, to byte 11, to byte 23, to byte 35, to byte 47]", "Bar[label=word,");
  }

  @Test
  void aChainShowsEachStagesOutput() throws IOException {
    assertThat(explain("burrows-wheeler+store+move-to-front", text("banana")))
        .containsSubsequence(
            "Output of burrows-wheeler: 7 bytes",
            "61 6e 6e 62 61 61 04",
            "Output of store: 7 bytes",
            "Stage 3: move-to-front",
            "Output of move-to-front: 7 bytes",
            "61 6e 00 63 02 00 07");
  }

  @Test
  void codecsForOtherDataThanTextShowAMadeUpExample() throws IOException {
    assertThat(explain("x86", text("text"))).contains("call, 995, 1000]", "call, 695, 1000]");
    assertThat(explain("arm64", text("text"))).contains("call, 250, 250]", "call, 175, 250]");
    assertThat(explain("numbers", text("text"))).contains("made-up", "differences");
    assertThat(explain("records", text("text"))).contains("made-up", "{city}");
  }

  private static Example bytes(byte[] content) throws IOException {
    return Example.read(new ByteArrayInputStream(content));
  }

  private static String explain(String spec, Example example) throws IOException {
    return Explanations.of(example, Settings.defaults().withCodec(spec)).toString();
  }

  private static Example text(String text) throws IOException {
    return Example.read(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  private static Example counts(long... counts) {
    Map<String, Long> named = new LinkedHashMap<>();
    for (long count : counts) {
      named.put(Character.toString('A' + named.size()), count);
    }
    return Example.ofCounts(named);
  }
}
