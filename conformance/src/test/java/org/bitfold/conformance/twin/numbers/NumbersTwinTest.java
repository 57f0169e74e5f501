package org.bitfold.conformance.twin.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.bitfold.Bitfold;
import org.bitfold.Settings;
import org.bitfold.conformance.made.NumberArrays;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.container.ContainerTwin;
import org.bitfold.conformance.twin.container.RecordTwin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds {@code numbers} to docs/format/numbers.md on the content that it codes as tables. */
class NumbersTwinTest {
  @Test
  void encoderUsesEveryStepAndAPartnerAsThePageDescribesThem() throws IOException {
    NumbersTwin twin = new NumbersTwin();
    for (NumberArrays kind : NumberArrays.values()) {
      byte[] content = kind.generate(new Random(1), 4200);
      for (String spec : new String[] {"numbers:effort=1", "numbers:effort=2"}) {
        byte[] file = Bitfold.compress(content, Settings.defaults().withCodec(spec));
        Cursor payload = RecordTwin.split(file).get(1).payload();

        assertThat(twin.decode(payload, content.length))
            .as("%s with %s", kind, spec)
            .isEqualTo(content);
        assertThat(payload.atEnd()).as("%s with %s has no spare bytes", kind, spec).isTrue();
      }
    }

    assertThat(twin.stepsMet()).containsExactly(Step.values());
    assertThat(twin.partnersMet()).isPositive();
  }

  @Test
  void theFixturesHoldEveryStepAndAPartner() throws IOException {
    NumbersTwin twin = new NumbersTwin();
    for (String name : new String[] {"numbers-fast.bfz", "numbers-strong.bfz"}) {
      byte[] file = Files.readAllBytes(Path.of("src/test/fixtures", name));
      twin.decode(RecordTwin.split(file).get(1).payload(), Bitfold.decompress(file).length);
    }

    assertThat(twin.stepsMet()).containsExactly(Step.values());
    assertThat(twin.partnersMet()).isPositive();
  }

  @ParameterizedTest
  @EnumSource(NumberArrays.class)
  void twinRestoresRecordsThatStraddleBlocks(NumberArrays kind) throws IOException {
    byte[] content = kind.generate(new Random(2), 2000);

    byte[] file =
        Bitfold.compress(content, Settings.defaults().withCodec("numbers").withBlockSize(3001));

    assertThat(file).hasSizeLessThan(content.length);
    assertThat(ContainerTwin.decode(file)).isEqualTo(content);
  }

  @Test
  void twinRestoresAnArrayTooLongForOneTable() throws IOException {
    byte[] content = NumberArrays.FLAGS.generate(new Random(3), (1 << 17) + 1000);

    byte[] file = Bitfold.compress(content, Settings.defaults().withCodec("numbers"));

    assertThat(file).hasSizeLessThan(content.length / 8);
    assertThat(ContainerTwin.decode(file)).isEqualTo(content);
  }
}
