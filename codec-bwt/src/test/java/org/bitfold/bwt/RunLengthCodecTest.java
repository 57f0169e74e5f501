package org.bitfold.bwt;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.codec.insight.Section;
import org.bitfold.testkit.CodecContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunLengthCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new RunLengthCodec();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of("YWJyYWNhZGFicmEsIGFicmFjYWRhYnJhISB6enp6JCAwMTIzNDU2Nzg5IGFicmFjYWRhYnJhLg==");
  }

  @ParameterizedTest
  @CsvSource({"40, Pieces", "41, Pieces: the first 40 of 41"})
  void theExplanationSaysThatItIsCutOnlyIfItIs(int runs, String title) throws IOException {
    byte[] text = Arrays.copyOf("aaaabbbb".repeat(runs).getBytes(US_ASCII), 4 * runs);

    Section.Table pieces = (Section.Table) new RunLengthExplanation(text).sections().get(1);

    assertThat(pieces.title()).isEqualTo(title);
    assertThat(pieces.rows()).hasSize(40);
  }
}
