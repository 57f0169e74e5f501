package org.bitfold.conformance.twin.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.conformance.twin.records.RecordsDecoders.Outcome.LATER_VERSION;
import static org.bitfold.conformance.twin.records.RecordsDecoders.Outcome.RESTORED;
import static org.bitfold.conformance.twin.records.RecordsDialect.COLUMNS;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bitfold.codec.Source;
import org.bitfold.conformance.twin.Payload;
import org.bitfold.conformance.twin.PayloadTwins;
import org.bitfold.conformance.twin.Product;
import org.bitfold.conformance.twin.records.RecordsPayloads.Frame;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds {@code records} and {@code columns} to their pages, on what their encoders write and on
 * random payloads that none would.
 */
class DialectsTwinTest {
  private static final int ROUNDS = Boolean.getBoolean("bitfold.sweeps") ? 20_000 : 1000;

  static Stream<Arguments> dialectsAndTexts() {
    return Stream.of(RecordsDialect.values())
        .flatMap(each -> Stream.of(RecordsTexts.values()).map(kind -> Arguments.of(each, kind)));
  }

  @ParameterizedTest
  @MethodSource("dialectsAndTexts")
  void twinRestoresWhatTheEncoderWrites(RecordsDialect dialect, RecordsTexts kind)
      throws IOException {
    Random random = new Random(1);
    byte[] text = kind.generate(random, 400);
    for (String effort : new String[] {"1", "7"}) {
      RecordsDecoders both = new RecordsDecoders(dialect);
      byte[] bytes = Product.encode(dialect.codec(), Map.of("effort", effort), Source.of(text));
      Payload payload = new Payload(bytes, text.length);

      assertThat(PayloadTwins.decode(dialect.codec(), bytes, text.length)).isEqualTo(text);
      assertThat(both.block(payload)).as("effort %s", effort).isEqualTo(text);
      assertThat(both.met).contains("frame 1");
      assertThat(both.met.contains("encoding 0")).isEqualTo(!kind.name().startsWith("UTF_16"));
      for (int round = 0; round < 5; round++) {
        both.outcome(payload.damaged(random));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void randomFramesFitJustTheRoomThatThePageCounts(RecordsDialect dialect) throws IOException {
    Random random = new Random(2);
    RecordsDecoders both = new RecordsDecoders(dialect);
    for (int round = 0; round < ROUNDS; round++) {
      Frame frame = RecordsPayloads.frame(dialect, random, round % 50 == 0 ? 600 : 12);
      if (both.restore(frame.alone(frame.cells(), frame.textBytes()))) {
        assertThat(both.restore(frame.alone(frame.cells() - 1, frame.textBytes()))).isFalse();
        assertThat(both.restore(frame.alone(frame.cells(), frame.textBytes() - 1))).isFalse();
      }
    }

    assertThat(both.count(RESTORED)).isGreaterThan(3 * ROUNDS / 4);
    assertThat(both.met)
        .containsAll(named("tag", 0, dialect.lastNumberTag))
        .containsAll(named("tag", RecordsDialect.FIRST_TEXT_TAG, dialect.lastTextTag))
        .containsAll(named("predictor", 0, 2))
        .contains("own operand", "kept operand");
    if (dialect == COLUMNS) {
      assertThat(both.met)
          .containsAll(named("base", 0, 2))
          .containsAll(named("manner", 0, 2))
          .containsAll(named("rounding", 0, 4));
    }
  }

  @ParameterizedTest
  @EnumSource
  void twinAndProductAgreeOnListsThatMissARuleByOne(RecordsDialect dialect) throws IOException {
    Random random = new Random(3);
    RecordsDecoders both = new RecordsDecoders(dialect);
    for (int round = 0; round < 3 * ROUNDS; round++) {
      both.outcome(RecordsPayloads.covered(dialect, random));
    }

    assertThat(both.count(RESTORED)).isBetween(ROUNDS, 11 * ROUNDS / 4);
    assertThat(both.count(LATER_VERSION) > 0).isEqualTo(dialect == COLUMNS);
  }

  @ParameterizedTest
  @EnumSource
  void twinAndProductAgreeOnSeveralFramesWholeAndDamaged(RecordsDialect dialect)
      throws IOException {
    Random random = new Random(4);
    RecordsDecoders both = new RecordsDecoders(dialect);
    int restored = 0;
    for (int round = 0; round < ROUNDS / 2; round++) {
      Payload payload = RecordsPayloads.mixed(dialect, random);
      restored += both.restore(payload) ? 1 : 0;
      both.outcome(payload.damaged(random));
    }

    assertThat(restored).isGreaterThan(ROUNDS / 4);
    assertThat(both.met).containsAll(named("encoding", 0, 2)).contains("frame 0");
  }

  private static List<String> named(String name, int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(number -> name + " " + number).toList();
  }
}
