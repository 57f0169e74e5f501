package org.bitfold.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Measurable;
import org.bitfold.codec.insight.Meter;
import org.bitfold.codec.insight.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A faulty plugin is named, and costs the other codecs nothing. */
class FaultyPluginTest {
  private static final String TEXT = "abracadabra".repeat(100);

  @ParameterizedTest
  @ValueSource(strings = {"meter()", "update()", "bits()", "measureName()", "details()"})
  void aMeterThatThrowsGetsANoteInPlaceOfItsRate(String method) throws IOException {
    Analysis analysis = analyze(new Plugin("test.bad", method), new Plugin("test.good", ""));
    assertThat(analysis.rates()).containsOnlyKeys("test.good");
    assertThat(analysis.sections().toString())
        .contains("codec 'test.bad' failed in", method + ": java.lang.StackOverflowError")
        .containsPattern("\\(from .*test-classes\\)");
  }

  @Test
  void twoMetersWithOneLabelKeepARowEach() throws IOException {
    assertThat(analyze(new Plugin("test.a", ""), new Plugin("test.b", "")).labelledRates())
        .containsOnlyKeys("one bit", "one bit (test.b)");
  }

  @Test
  void anEncoderThatChangesItsInputDoesNotSpoilAComparison() throws IOException {
    byte[] file = TEXT.getBytes(UTF_8);
    Settings settings =
        Settings.defaults()
            .withRegistry(Registry.installed().with(new Plugin("test.bad", "")))
            .withCodec("test.bad+huffman");
    Comparison comparison = Comparison.of(List.of(file), List.of(settings), label -> {});
    assertThat(comparison.failures())
        .singleElement()
        .asString()
        .containsPattern("changed its input \\(from .*test-classes\\)");
    assertThat(file).asString(UTF_8).isEqualTo(TEXT);
  }

  private static Analysis analyze(Codec... codecs) throws IOException {
    return Analysis.of(new ByteArrayInputStream(TEXT.getBytes(UTF_8)), Registry.of(codecs));
  }

  /** Its encoder changes its input, and it throws in the {@code faulty} method. */
  private record Plugin(String name, String faulty) implements Codec, Measurable, Meter {
    private <T> T in(String method, T result) {
      if (method.equals(faulty)) {
        throw new StackOverflowError();
      }
      return result;
    }

    @Override
    public String description() {
      return "copies";
    }

    @Override
    public Encoder encoder(Options options) {
      return (block, payload) -> {
        payload.write(block);
        block.array()[block.position()]++;
      };
    }

    @Override
    public Decoder decoder() {
      return (payload, block) -> block.write(payload);
    }

    @Override
    public Meter meter() {
      return in("meter()", this);
    }

    @Override
    public void update(Source bytes) {
      in("update()", bytes);
    }

    @Override
    public double bits() {
      return in("bits()", 1.0);
    }

    @Override
    public Optional<String> measureName() {
      return in("measureName()", Optional.of("one bit"));
    }

    @Override
    public List<Section> details() {
      return in("details()", List.of());
    }
  }
}
