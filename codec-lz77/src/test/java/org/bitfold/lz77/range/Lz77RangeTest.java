package org.bitfold.lz77.range;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.entropy.RangeDecoder;
import org.bitfold.internal.entropy.RangeEncoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Lz77RangeTest {
  private final Random random = new Random(1);

  @Test
  void lengthsAndOffsetsOfEveryWidthComeBack() throws IOException {
    List<Integer> numbers = new ArrayList<>();
    for (int bits = 1; bits <= 30; bits++) {
      numbers.addAll(List.of((1 << bits) - 1, 1 << bits, 1 + random.nextInt(1 << bits)));
    }
    LengthModel lengths = new LengthModel();
    OffsetModel offsets = new OffsetModel();
    lengths.reset();
    offsets.reset();
    Sink payload = Sink.growing();
    RangeEncoder out = new RangeEncoder(payload);
    for (int number : numbers) {
      lengths.code(out, Math.min(number, LengthModel.MAX_EXCESS), 0);
      offsets.code(out, number, 2);
    }
    out.finish();

    lengths.reset();
    offsets.reset();
    RangeDecoder in = new RangeDecoder(payload.written());
    for (int number : numbers) {
      assertThat(lengths.code(in, 0, 0)).isEqualTo(Math.min(number, LengthModel.MAX_EXCESS));
      assertThat(offsets.code(in, 0, 2)).isEqualTo(number);
    }
  }

  @Test
  void aRunLongerThanTheLongestMatchTakesAFewTokens() throws IOException {
    assertThat(sizeOf(new byte[5 << 19])).isLessThan(24);
  }

  @Test
  void aChangedByteInACopyCostsLittleMoreThanItsOwnBits() throws IOException {
    byte[] twice = new byte[200_000];
    random.nextBytes(twice);
    System.arraycopy(twice, 0, twice, 100_000, 100_000);
    int unchanged = sizeOf(twice);
    for (int at = 100_050; at < twice.length; at += 100) {
      twice[at] = (byte) random.nextInt(256);
    }
    // Each of the 1,000 changes holds a byte. To spell out the offset again would take two more.
    assertThat(sizeOf(twice) - unchanged).isBetween(1000, 1500);
  }

  @ParameterizedTest
  @CsvSource({"9, 2, 'offset 9, expected at most 1'", "1, 10, '10 bytes, expected at most 9'"})
  void aMatchOutsideTheBlockIsNamed(int offset, int length, String cause) throws IOException {
    byte[] bytes = new byte[10];
    Sink payload = Sink.growing();
    RangeEncoder out = new RangeEncoder(payload);
    TokenCoder tokens = new TokenCoder();
    tokens.start(0);
    tokens.code(out, bytes, 0, RangeToken.LITERAL, 1);
    tokens.code(out, bytes, 1, RangeToken.sourceOf(offset), length);
    out.finish();

    assertThatThrownBy(() -> new TokenReader().decode(payload.written(), Sink.into(bytes, 0, 10)))
        .isInstanceOf(CorruptDataException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theExplanationNamesEachKindOfTokenWithItsBits() throws IOException {
    List<Section> sections = TokenExplanation.of("page 16 of 90, page 17 of 90".getBytes(US_ASCII));

    List<List<String>> rows = ((Section.Table) sections.get(2)).rows();
    assertThat(rows.get(0)).containsExactly("0", "p", "literal", "9.00");
    assertThat(rows)
        .extracting(row -> row.get(2))
        .endsWith("copy 6 from 15 back", "literal", "copy 6 from 15 back, a recent offset");
  }

  private static int sizeOf(byte[] content) throws IOException {
    Sink payload = Sink.growing();
    new PathFinder().encode(Source.of(content), payload);
    byte[] restored = new byte[content.length];
    new TokenReader().decode(payload.written(), Sink.into(restored, 0, restored.length));
    assertThat(restored).isEqualTo(content);
    return payload.size();
  }
}
