package org.bitfold.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Option;
import org.bitfold.codec.Options;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the whole contract through JUnit: one fault gives one failure, which names its cause. */
class WhatAnAuthorSeesTest {
  private static final AtomicReference<@Nullable Codec> UNDER_TEST = new AtomicReference<>();
  private static final String NOT_MEASURED = "only for built-in codecs, in Bitfold's own build";

  /** A pattern in {@code -Dtest} makes Surefire find nested classes too, hence the condition. */
  @EnabledIf("hasACodec")
  static class AuthorsTest extends CopyCodecTest {
    static boolean hasACodec() {
      return UNDER_TEST.get() != null;
    }

    @Override
    protected Codec codec() {
      return Objects.requireNonNull(UNDER_TEST.get());
    }

    @Test
    void theAuthorsOwnTest() {
      assertThat(codec().description()).isNotEmpty();
    }
  }

  private static final class Run implements TestExecutionListener {
    final List<String> passed = new ArrayList<>();
    final List<String> failures = new ArrayList<>();
    final List<String> skips = new ArrayList<>();

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
      skips.add(reason);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
      String message = result.getThrowable().map(Throwable::getMessage).orElse("");
      switch (result.getStatus()) {
        case SUCCESSFUL -> passed.add(test.getDisplayName());
        case FAILED -> failures.add(message);
        case ABORTED -> skips.add(message);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "BAD_NAME|the codec name 'My Codec' must match",
        "THROWS_IN_ENCODER|encoder() threw java.lang.IllegalArgumentException: unknown option 'sise'",
        "NULL_DECODER|decoder() returned null",
        "READS_THE_EMPTY_BLOCK|The encoder threw java.lang.ArrayIndexOutOfBoundsException",
        "DECODES_ONE_TOO_FEW|The decoder wrote 0 of 1 bytes",
        "DECODES_ONE_TOO_MANY|The decoder writes more than the block's 0 bytes at Fault.java:",
        "FORGETS_FINISH|as when a BitWriter or an ArithmeticEncoder lacks its finish()",
        "EXTENDS_THE_SIGN|a signed byte that lacks & 0xFF. Input of 1 bytes: [80]",
        "CHANGES_ITS_INPUT|The encoder changed its block",
        "SHARES_STATE_WITH_ITS_DECODER|in a static field or a field of the codec",
        "SHARES_STATE_AMONG_ENCODERS|in a static field or a field of the codec",
        "KEEPS_STATE_BETWEEN_BLOCKS|Reset all state at the start of each block",
        "INDEXES_FROM_ZERO|from position() to limit() of array(), and not from 0",
        "TRUSTS_ITS_PAYLOAD|not CorruptDataException"
      })
  void oneFaultFailsOneRule(Fault fault, String cause) {
    Run run = run(fault.codec(), selectClass(AuthorsTest.class));
    // These codecs have no service entry, which is a fault of its own.
    run.failures.removeIf(failure -> failure.contains("@AutoService"));
    assertThat(run.failures).singleElement().asString().contains(cause);
    assertThat(run.skips).anyMatch(reason -> reason.matches("Fix the failure of \\w+ first"));
    assertThat(run.passed).contains("theAuthorsOwnTest()");
  }

  @Test
  void aMissingServiceEntryHoldsUpNoOtherRule() {
    Run run = run(new CopyCodec() {}, selectClass(AuthorsTest.class));
    assertThat(run.failures).singleElement().asString().contains("@AutoService");
    assertThat(run.skips).noneMatch(reason -> reason.startsWith("Fix the failure"));
    assertThat(run.passed).contains("optionsWorkAtTheirBounds()", "frozenPayloadsStillDecode()");
  }

  @Test
  void aRuleThatDoesNotApplyIsSkippedWithItsReason() {
    Codec plain =
        new CopyCodec() {
          @Override
          public List<Option> options() {
            return List.of();
          }
        };

    Run run = run(plain, selectClass(AuthorsTest.class));

    assertThat(run.skips)
        .satisfiesExactly(
            reason -> assertThat(reason).endsWith("The codec has no options"),
            reason -> assertThat(reason).contains("stored them all and never ran the decoder"),
            reason -> assertThat(reason).endsWith(NOT_MEASURED),
            reason -> assertThat(reason).endsWith(NOT_MEASURED),
            reason -> assertThat(reason).endsWith("The codec is not Explainable"),
            reason -> assertThat(reason).endsWith("The codec is not Measurable"),
            reason -> assertThat(reason).endsWith("The codec is not Searchable"));
    assertThat(run.passed)
        .contains("lowestAndHighestLevelWork()")
        .noneMatch(test -> test.matches("(options|worksIn|explanations|meters).*|.*Memory.*"));
  }

  @Test
  void theContainersRulePassesOnceTheContainerHasRunTheDecoder() {
    Codec shrinking =
        new CopyCodec() {
          /**
           * Leaves out the sevens at a block's end. One of the kit's samples holds nothing else.
           */
          @Override
          public Encoder encoder(Options options) {
            return (block, payload) -> {
              int end = block.limit();
              while (end > block.position() && block.array()[end - 1] == 7) {
                end--;
              }
              payload.write(block.readSlice(end - block.position()));
            };
          }

          @Override
          public Decoder decoder() {
            return (payload, block) -> {
              block.write(payload);
              while (block.remaining() > 0) {
                block.writeByte(7);
              }
            };
          }
        };

    Run run = run(shrinking, selectMethod(AuthorsTest.class, "worksInTheContainer"));

    assertThat(run.passed).contains("worksInTheContainer()");
  }

  @Test
  void anAdvancedTestThatRunsAloneStillFailsWithTheRealCause() {
    Run run =
        run(
            Fault.DECODES_ONE_TOO_FEW.codec(),
            selectMethod(AuthorsTest.class, "codersAreIndependentAcrossThreads"));
    assertThat(run.failures)
        .singleElement()
        .asString()
        .contains("The decoder wrote")
        .doesNotContain("other threads");
  }

  private static Run run(Codec codec, DiscoverySelector tests) {
    UNDER_TEST.set(codec);
    Run run = new Run();
    LauncherFactory.create()
        .execute(LauncherDiscoveryRequestBuilder.request().selectors(tests).build(), run);
    UNDER_TEST.set(null);
    return run;
  }
}
