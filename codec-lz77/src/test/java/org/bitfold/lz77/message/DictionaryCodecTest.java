package org.bitfold.lz77.message;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.bitfold.codec.Options;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Section;
import org.bitfold.testkit.CodecContract;
import org.junit.jupiter.api.Test;

/** The dictionary is made by hand, since training may change and a frozen payload may not. */
class DictionaryCodecTest extends CodecContract {
  private static final String STRINGS =
      "abracadabra 0123456789 {\"id\":1111,\"state\":\"delivered\"} GET /img/a GET /img/b ";

  /** The kit wants a codec that {@code ServiceLoader} finds. */
  public static final class WithStrings extends DictionaryCodec {
    public WithStrings() {
      super("test.dictionary", dictionary(STRINGS + "\0".repeat(600) + "abc".repeat(9)));
    }
  }

  private static MessageDictionary dictionary(String strings) {
    return new MessageDictionary(Source.of(strings.getBytes(US_ASCII)), FixedCodes.TEXT);
  }

  @Override
  protected DictionaryCodec codec() {
    return new WithStrings();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of("rkwZCFy5+Q748BnL1SnkKwYc");
  }

  @Override
  protected List<byte[]> extraInputs() {
    return List.of(STRINGS.getBytes(US_ASCII), STRINGS.replace("1", "22").getBytes(US_ASCII));
  }

  @Test
  void theIndexFollowsAnEdgeToTheLongerMatch() {
    byte[] wanted = ("GET /img/b" + " ".repeat(Buffers.SLACK)).getBytes(US_ASCII);

    assertThat(dictionary(STRINGS).index().find(wanted, 0, 10))
        .isEqualTo(STRINGS.indexOf("GET /img/b"));
  }

  @Test
  void explainShowsAMatchThatResumesAfterAField() throws IOException {
    byte[] message = "789 {\"id\":2345,\"state\":\"delivered\"}".getBytes(US_ASCII);
    Options options = Options.of(codec(), Map.of(), 3);

    List<Section> sections =
        codec().explain(Example.read(new ByteArrayInputStream(message)), options);

    List<List<String>> rows = ((Section.Table) sections.get(1)).rows();
    assertThat(rows.stream().map(row -> row.get(2)))
        .containsExactly(
            "copy 10 from the dictionary at 19",
            "literal",
            "literal",
            "literal",
            "literal",
            "copy 21 from the dictionary, resumed");
    int bits = rows.stream().mapToInt(row -> Integer.parseInt(row.get(4))).sum();
    assertThat(((Section.Table) sections.get(2)).rows())
        .contains(List.of("bytes written", Integer.toString((1 + bits + 7) / 8)));
  }
}
