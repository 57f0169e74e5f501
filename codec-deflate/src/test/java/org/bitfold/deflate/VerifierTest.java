package org.bitfold.deflate;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.HexFormat;
import org.bitfold.CodecFailureException;
import org.bitfold.codec.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifierTest {
  @ParameterizedTest
  @CsvSource({"000100feff62, other bytes", "000100feff, other bytes", "07, invalid data"})
  void aResultThatDoesNotGiveItsOriginalIsRefused(String result, String problem)
      throws IOException {
    Verifier verifier = new Verifier();
    verifier.check(hex("000100feff61"), hex("61"));
    assertThatThrownBy(() -> verifier.check(hex(result), hex("61")))
        .isInstanceOf(CodecFailureException.class)
        .hasMessageContaining(problem);
  }

  private static Source hex(String digits) {
    return Source.of(HexFormat.of().parseHex(digits));
  }
}
