package org.bitfold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.bitfold.TestData.doubled;
import static org.bitfold.TestData.smallBlocks;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Option;
import org.bitfold.codec.Options;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.spec.Stage;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whichever method of a plugin fails, and however, the error names its jar, it and the cause. */
class PluginFaultsTest {
  /** The folder stands in for a jar. */
  private static final String JAR = Path.of("target", "test-classes").toAbsolutePath().toString();

  private static final List<Throwable> THROWN =
      List.of(
          new IllegalStateException("boom"),
          new IOException("boom"),
          new AssertionError("boom\n  on two lines"),
          new StackOverflowError("boom"),
          new NoClassDefFoundError("boom"),
          new NoSuchMethodError("boom"),
          new ExceptionInInitializerError(new ArithmeticException("boom")),
          new OutOfMemoryError("boom"));

  private final byte[] original = doubled(5000, 1);
  private final Plugin plugin = new Plugin();
  private final Settings settings = smallBlocks().withRegistry(Registry.of(plugin)).withThreads(2);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "encoder()",
        "encode()",
        "encoderMemory()",
        "scanner()",
        "scan()",
        "its hint's description()",
        "decoder()",
        "decode()",
        "decoderMemory()"
      })
  void whileCompressing(String method) {
    assertEveryThrowableIsNamed(method, () -> Bitfold.compress(original, settings));
  }

  @ParameterizedTest
  @ValueSource(strings = {"decoder()", "decode()", "decoderMemory()"})
  void whileDecompressing(String method) throws IOException {
    byte[] packed = Bitfold.compress(original, settings);
    assertEveryThrowableIsNamed(method, () -> Bitfold.decompress(packed, settings));
  }

  @ParameterizedTest
  @ValueSource(strings = {"explain()", "picture"})
  void whileExplaining(String method) {
    assertEveryThrowableIsNamed(method, this::explain);
  }

  @ParameterizedTest
  @ValueSource(strings = {"name()", "description()", "options()"})
  void whileRegistering(String method) {
    String who = method.equals("name()") ? Plugin.class.getName() : "test.half";
    for (Throwable thrown : THROWN) {
      plugin.fail(method, thrown);
      assertThatThrownBy(() -> Registry.of(plugin))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContainingAll("codec '" + who + "'", JAR);
    }
    plugin.fail(method, null);
    assertThatThrownBy(() -> Registry.of(plugin))
        .hasMessage("codec '%s' returned null from %s (from %s)", who, method, JAR);
  }

  @ParameterizedTest
  @ValueSource(strings = {"encoder()", "scanner()", "scan()", "decoder()", "explain()"})
  void aNullResultIsNamed(String method) {
    plugin.fail(method, null);
    assertThatThrownBy(
            () -> {
              Bitfold.compress(original, settings);
              explain();
            })
        .isInstanceOf(CodecFailureException.class)
        .hasMessage("codec 'test.half' returned null from %s (from %s)", method, JAR);
  }

  @Test
  void optionsThatFailOnlyAfterRegistrationAreNotTakenForABadSpec() {
    plugin.fail("options()", new IllegalArgumentException("boom"));
    assertThatThrownBy(() -> Bitfold.compress(original, settings))
        .isInstanceOf(UncheckedIOException.class)
        .hasCauseInstanceOf(CodecFailureException.class)
        .hasMessageContainingAll("test.half", "options()", "boom", JAR);
  }

  @Test
  void aDecodersRefusalKeepsItsType() throws IOException {
    byte[] packed = Bitfold.compress(original, settings);
    for (BitfoldException refusal :
        List.of(
            new CorruptDataException("boom"),
            new NewerVersionException("boom"),
            new LimitExceededException(LimitExceededException.Limit.MEMORY, "boom"))) {
      plugin.fail("decode()", refusal);
      assertThatThrownBy(() -> Bitfold.decompress(packed, settings))
          .isInstanceOf(refusal.getClass())
          .hasMessageContainingAll("test.half", "boom", JAR);
    }
  }

  @Test
  void aScannerThatReadsPastItsBlockIsNotTakenForDamage() {
    plugin.fail("scan()", new CorruptDataException("boom"));
    assertThatThrownBy(() -> Bitfold.compress(original, settings))
        .isInstanceOf(CodecFailureException.class);
  }

  @Test
  void anExampleThatDoesNotSuitStaysAnIllegalArgument() {
    plugin.fail("explain()", new IllegalArgumentException("too short"));
    assertThatThrownBy(this::explain)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("codec 'test.half' cannot explain this example: too short (from %s)", JAR);
  }

  private void explain() throws IOException {
    Stage.parse("test.half", settings.registry(), 1)
        .get(0)
        .explain(Example.read(new ByteArrayInputStream(original)));
  }

  private void assertEveryThrowableIsNamed(String method, ThrowingCallable work) {
    for (Throwable thrown : THROWN) {
      plugin.fail(method, thrown);
      Throwable error = catchThrowable(work);
      assertThat(error).as("%s", thrown).hasMessageContainingAll("codec 'test.half'", JAR);
      assertThat(error.getMessage()).hasLineCount(1);
      if (thrown instanceof OutOfMemoryError) {
        assertThat(error).isInstanceOf(LimitExceededException.class).hasRootCause(thrown);
      } else {
        String named = method.equals("picture") ? "explain()" : method;
        assertThat(error)
            .isInstanceOf(CodecFailureException.class)
            .hasMessageContainingAll("failed in " + named, thrown.getClass().getName(), "boom");
        assertThat(error.getCause()).isSameAs(thrown);
      }
    }
  }

  /** Works, but for the one method that is told to throw, or to return null. */
  @SuppressWarnings("NullAway") // It returns null on purpose.
  private static final class Plugin extends HalvingCodec implements Explainable {
    private volatile String faulty = "";
    private volatile Optional<Throwable> fault = Optional.empty();

    void fail(String method, @Nullable Throwable thrown) {
      fault = Optional.ofNullable(thrown);
      faulty = method;
    }

    private <T> T in(String method, Supplier<T> result) {
      if (!method.equals(faulty)) {
        return result.get();
      }
      fault.ifPresent(Plugin::<RuntimeException>throwUnchecked);
      return null;
    }

    @SuppressWarnings("unchecked") // Other JVM languages throw checked exceptions from anywhere.
    private static <T extends Throwable> void throwUnchecked(Throwable thrown) throws T {
      throw (T) thrown;
    }

    @Override
    public String name() {
      return in("name()", super::name);
    }

    @Override
    public String description() {
      return in("description()", super::description);
    }

    @Override
    public List<Option> options() {
      return in("options()", super::options);
    }

    @Override
    public Encoder encoder(Options options) {
      Encoder encoder =
          (block, payload) -> in("encode()", () -> super.encoder(options)).encode(block, payload);
      return in("encoder()", () -> encoder);
    }

    @Override
    public Decoder decoder() {
      Decoder decoder = (payload, block) -> in("decode()", super::decoder).decode(payload, block);
      return in("decoder()", () -> decoder);
    }

    @Override
    public Optional<BlockScanner> scanner(Options options) {
      BlockScanner scanner =
          block -> in("scan()", () -> () -> in("its hint's description()", () -> "pairs"));
      return in("scanner()", () -> Optional.of(scanner));
    }

    @Override
    public long encoderMemory(Options options, int blockSize) {
      return in("encoderMemory()", () -> 1L);
    }

    @Override
    public long decoderMemory(int blockSize) {
      return in("decoderMemory()", () -> 1L);
    }

    @Override
    public List<Section> explain(Example example, Options options) {
      Section picture = new Section.Picture("dot", 1, 1, (x, y) -> in("picture", () -> 0));
      return in("explain()", () -> List.of(picture));
    }
  }
}
