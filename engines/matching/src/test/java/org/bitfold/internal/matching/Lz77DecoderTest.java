package org.bitfold.internal.matching;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.HexFormat;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The payloads are written by hand, from docs/format/lz77.md. */
class Lz77DecoderTest {
  @ParameterizedTest
  @CsvSource({
    "040101 1061626321 053f 050a 050a 00, abcabcabcabcabcabcabcabcabcabc!",
    "030000 0c616263 00, abc",
    // Before the first sequence, every recent offset is 1.
    "010100 0461 0513 0502 00, aaaaaa",
    // The second sequence repeats the offset 2 of the first.
    "030200 0c616263 082110 080900 00, ababacac"
  })
  void restoresAPayload(String payload, String expected) throws IOException {
    assertThat(decode(payload, expected.length())).asString(US_ASCII).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "a match before the block, 040101 1061626321 053f 050a 050b 00, 31",
    "output past the block, 040101 1061626321 053f 050a 050a 00, 30",
    "a reserved offset symbol, 040101 1061626321 053f 050a 0503 00, 31",
    "too few literals, 040101 1061626321 055f 050a 050a 00, 32",
    "an empty chunk, 000000 00, 1",
    "a cut payload, 040101 1061626321 053f, 31"
  })
  void refusesAnInvalidPayload(String fault, String payload, int length) {
    assertThatThrownBy(() -> decode(payload, length), "%s", fault)
        .isInstanceOf(CorruptDataException.class);
  }

  private static byte[] decode(String hex, int length) throws IOException {
    byte[] restored = new byte[length];
    Source payload = Source.of(HexFormat.of().parseHex(hex.replace(" ", "")));
    new Lz77Decoder().decode(payload, Sink.into(restored, 0, length));
    return restored;
  }
}
