package org.bitfold.deflate;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeflateExplanationTest {
  @Test
  void tokensAreShownInTheFixedCodesOfTheStandard() {
    List<Section> sections =
        new DeflateExplanation("abracadabra".getBytes(US_ASCII), new Level(9)).sections();
    assertThat(((Section.Table) sections.get(2)).rows())
        .startsWith(List.of("0", "a", "literal", "97", "10010001", "8"))
        .endsWith(
            List.of("7", "abra", "copy 4 from 7 back", "258, 5", "0000010 00101+0", "13"),
            List.of("11", "", "end of block", "256", "0000000", "7"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 6, 9})
  void theTotalIsWhatTheEncoderWrites(int level) throws IOException {
    DeflateCodec codec = new DeflateCodec();
    Random random = new Random(level);
    for (int round = 0; round < 40; round++) {
      byte[] bytes = new byte[round == 0 ? 0 : random.nextInt(513)];
      int alphabet = 1 << random.nextInt(9);
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) random.nextInt(alphabet);
      }
      Sink payload = Sink.growing();
      codec.encoder(Options.of(codec, Map.of(), level)).encode(Source.of(bytes), payload);

      List<Section> sections = new DeflateExplanation(bytes, new Level(level)).sections();

      List<String> total = ((Section.Table) sections.get(sections.size() - 1)).rows().get(1);
      assertThat((Integer.parseInt(total.get(1)) + 7) / 8).isEqualTo(payload.size());
    }
  }
}
