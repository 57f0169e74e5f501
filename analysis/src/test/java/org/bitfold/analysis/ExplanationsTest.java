package org.bitfold.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bitfold.Settings;
import org.bitfold.codec.insight.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
