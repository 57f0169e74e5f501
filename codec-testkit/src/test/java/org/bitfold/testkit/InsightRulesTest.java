package org.bitfold.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bitfold.testkit.BrokenCodecsTest.contract;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.bitfold.codec.Options;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Measurable;
import org.bitfold.codec.insight.Meter;
import org.bitfold.codec.insight.Section;
import org.junit.jupiter.api.Test;

/** The rules for explanations and meters catch each fault, and let sound ones pass. */
class InsightRulesTest {
  private static final Section NOTE = new Section.Note("a step");

  @Test
  void picturesUnknownSectionsAndRefusalsOfSomeExamplesPass() {
    CodecContract contract =
        explaining(
            example -> {
              byte[] bytes = example.bytes();
              return List.of(
                  new Section.Picture("first byte", 2, 2, (x, y) -> bytes[0]), new Section() {});
            });
    assertThatCode(contract::explanationsAreReadable).doesNotThrowAnyException();
  }

  @Test
  void anExplanationThatThrowsOnOneByte() {
    assertExplanationFails(
        example -> List.of(new Section.Note("second: " + example.bytes()[1])),
        "explain() threw java.lang.ArrayIndexOutOfBounds",
        "Input: one byte");
  }

  @Test
  void anExplanationOfNothing() {
    assertExplanationFails(example -> List.of(), "returned no sections");
  }

  @Test
  void aCodecThatRefusesEveryExample() {
    assertExplanationFails(
        example -> {
          throw new IllegalArgumentException("not yet");
        },
        "for every example",
        "extraInputs()");
  }

  @Test
  void anExplanationThatIsNotCut() {
    assertExplanationFails(
        example -> Collections.nCopies((int) example.length(), NOTE), "300000 lines");
    assertExplanationFails(
        example -> List.of(new Section.Note("ff".repeat((int) example.length()))),
        "600000 characters");
  }

  @Test
  void aPictureThatChanges() {
    AtomicInteger calls = new AtomicInteger();
    assertExplanationFails(
        example -> {
          int colour = calls.incrementAndGet();
          return List.of(new Section.Picture("dot", 1, 1, (x, y) -> colour));
        },
        "A second call gave another explanation");
  }

  @Test
  void aSoundMeterPasses() {
    assertThatCode(measuring(() -> meter(InsightRulesTest::sum, total -> total))::metersAreSound)
        .doesNotThrowAnyException();
  }

  @Test
  void aMeterThatDividesByZeroOnAnEmptyStream() {
    assertMeterFails(
        () -> meter(Source::remaining, total -> 1.0 / total), "Infinity", "Input of 0 bytes");
  }

  @Test
  void aMeterThatIsNegative() {
    assertMeterFails(() -> meter(Source::remaining, total -> -total), "bits() returned -1.0");
  }

  @Test
  void aMeterThatIsShared() {
    Meter only = meter(Source::remaining, total -> total);
    assertMeterFails(() -> only, "depends on other meters");
  }

  @Test
  void aMeterThatIndexesFromZero() {
    assertMeterFails(
        () -> meter(bytes -> bytes.array()[0] & 0xFF, total -> total), "from position()");
  }

  @Test
  void aMeterThatChangesItsInput() {
    assertMeterFails(
        () -> meter(bytes -> bytes.array()[bytes.position()]++ & 0xFF, total -> total),
        "changed its input");
  }

  @Test
  void aMeterWhoseDetailsFail() {
    assertMeterFails(
        () ->
            new Meter() {
              @Override
              public void update(Source bytes) {}

              @Override
              public double bits() {
                return 0;
              }

              @Override
              public List<Section> details() {
                throw new IllegalStateException("no table");
              }
            },
        "details() threw",
        "no table");
  }

  private static int sum(Source bytes) {
    int sum = 0;
    for (int i = bytes.position(); i < bytes.limit(); i++) {
      sum += bytes.array()[i] & 0xFF;
    }
    return sum;
  }

  private static Meter meter(ToIntFunction<Source> count, LongToDoubleFunction toBits) {
    AtomicLong total = new AtomicLong();
    return new Meter() {
      @Override
      public void update(Source bytes) {
        total.addAndGet(count.applyAsInt(bytes));
      }

      @Override
      public double bits() {
        return toBits.applyAsDouble(total.get());
      }
    };
  }

  private static void assertExplanationFails(
      Function<Example, List<Section>> explain, String... words) {
    assertThatThrownBy(explaining(explain)::explanationsAreReadable).hasMessageContainingAll(words);
  }

  private static void assertMeterFails(Supplier<Meter> meters, String... words) {
    assertThatThrownBy(measuring(meters)::metersAreSound).hasMessageContainingAll(words);
  }

  private static CodecContract explaining(Function<Example, List<Section>> explanation) {
    class Explaining extends CopyCodec implements Explainable {
      @Override
      public List<Section> explain(Example example, Options options) {
        return explanation.apply(example);
      }
    }
    return contract(new Explaining());
  }

  private static CodecContract measuring(Supplier<Meter> meters) {
    class Measuring extends CopyCodec implements Measurable {
      @Override
      public Meter meter() {
        return meters.get();
      }
    }
    return contract(new Measuring());
  }
}
