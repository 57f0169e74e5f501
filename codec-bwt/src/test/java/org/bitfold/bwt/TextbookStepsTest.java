package org.bitfold.bwt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Map;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.junit.jupiter.api.Test;

class TextbookStepsTest {
  @Test
  void theTransformIsTheLastColumnAndThenItsRow() throws IOException {
    assertThat(encode(new BurrowsWheelerCodec(), "banana")).isEqualTo("annbaa\4");
    assertThat(encode(new BurrowsWheelerCodec(), "mississippi")).isEqualTo("ipssmpissii\5");
  }

  @Test
  void aRepeatGetsRankZero() throws IOException {
    assertThat(encode(new MoveToFrontCodec(), "annbaa").chars())
        .containsExactly(97, 110, 0, 99, 2, 0);
  }

  @Test
  void onlyRunsOfFourOrMoreGetACount() throws IOException {
    assertThat(encode(new RunLengthCodec(), "aaabbbbcccccccd")).isEqualTo("aaabbbb\0cccc\3d");
    assertThat(encode(new RunLengthCodec(), "\0".repeat(304))).isEqualTo("\0\0\0\0\u00ac\2");
  }

  @Test
  void aCountMayNotPassTheBlock() {
    Source payload = Source.of("aaaa\7".getBytes(ISO_8859_1));
    assertThatThrownBy(
            () -> new RunLengthCodec().decoder().decode(payload, Sink.into(new byte[10], 0, 10)))
        .isInstanceOf(CorruptDataException.class)
        .hasMessage("a run's count is 7, expected 0 to 6");
  }

  private static String encode(Codec codec, String text) throws IOException {
    Sink payload = Sink.growing();
    codec
        .encoder(Options.of(codec, Map.of(), 3))
        .encode(Source.of(text.getBytes(ISO_8859_1)), payload);
    return new String(payload.toByteArray(), ISO_8859_1);
  }
}
