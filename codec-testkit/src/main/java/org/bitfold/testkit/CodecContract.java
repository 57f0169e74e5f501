package org.bitfold.testkit;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.bitfold.Bitfold;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Option;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Measurable;
import org.bitfold.codec.insight.Searchable;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Everything that Bitfold expects of a codec, as tests to inherit.
 *
 * <pre>{@code
 * class RleCodecTest extends CodecContract {
 *   protected Codec codec() { return new RleCodec(); }
 *   protected List<String> frozenPayloads() { return List.of("..."); }
 * }
 * }</pre>
 *
 * <p>A failure names the rule and gives a small input that breaks it. Later releases may add rules.
 *
 * <p>The tests run from basic to advanced. Once one fails, those that build on it are skipped, so
 * the failure that you see is the one to fix. Your own tests run after the kit's, and are never
 * skipped.
 *
 * <p>A rule that does not apply is skipped with the reason, and never passes. For example, the
 * tests of {@link Explainable}, {@link Measurable} and {@link Searchable} are each skipped for a
 * codec that lacks the interface.
 *
 * <p>The kit calls the methods that you override many times, and from threads of its own.
 */
@SuppressWarnings("exports") // Only JUnit needs to reach Ladder, and the module is open to it.
@ExtendWith(Ladder.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
public abstract class CodecContract {
  /** Creates the tests. */
  protected CodecContract() {}

  /** Returns the codec under test. */
  protected abstract Codec codec();

  /**
   * Returns payloads, in Base64, that released versions of the codec wrote for the kit's fixed
   * text. While there is none, the test fails and prints the one to put here. Never remove one.
   */
  protected List<String> frozenPayloads() {
    return List.of();
  }

  /**
   * Returns inputs of the kind that the codec is made for, to test beside the kit's own. They are
   * also given to its {@code explain}, its meter and its sieve.
   */
  protected List<byte[]> extraInputs() {
    return List.of();
  }

  /** Returns how long the checks on one input may take before they count as a hang: 30 seconds. */
  protected Duration patience() {
    return Duration.ofSeconds(30);
  }

  @Test
  @Order(Ladder.FIRST_RUNG)
  final void describesItselfAndMakesCoders() throws InterruptedException {
    Codec codec = codec();
    rule("the codec describes itself and makes coders")
        .checkOnce(() -> SetUpChecks.describesItselfAndMakesCoders(codec));
  }

  @Ladder.Aside
  @Test
  @Order(2)
  final void isFoundByServiceLoader() throws InterruptedException {
    Codec codec = codec();
    rule("ServiceLoader finds the codec")
        .checkOnce(() -> SetUpChecks.isFoundByServiceLoader(codec));
  }

  @Test
  @Order(3)
  final void edgeInputsRoundTrip() throws InterruptedException {
    Rule rule = rule("edge inputs round-trip");
    rule.check(SeededInputs.edges(), input -> RoundTrip.check(codec(), input));
    rule.check(extraInputs(), input -> RoundTrip.check(codec(), input));
  }

  @Test
  @Order(4)
  final void randomInputsRoundTrip() throws InterruptedException {
    Random random = new Random(3);
    List<byte[]> inputs =
        Stream.generate(() -> SeededInputs.mixed(random, random.nextInt(1 << random.nextInt(16))))
            .limit(150)
            .toList();
    rule("random inputs round-trip").check(inputs, input -> RoundTrip.check(codec(), input));
  }

  @Test
  @Order(5)
  final void inputsAreLeftUnchanged() throws InterruptedException {
    rule("inputs are left unchanged")
        .check(samples(), input -> ArrayChecks.inputsAreLeftUnchanged(codec(), input));
  }

  @Test
  @Order(6)
  final void encodingIsDeterministic() throws InterruptedException {
    rule("encoding is deterministic")
        .check(samples(), input -> StateChecks.newEncodersAgree(this::codec, input));
  }

  @Test
  @Order(7)
  final void codersCanBeReused() throws InterruptedException {
    rule("coders can be reused")
        .check(samples(), input -> StateChecks.codersCanBeReused(codec(), input));
  }

  @Test
  @Order(8)
  final void codersStayWithinTheirRanges() throws InterruptedException {
    rule("coders stay within their ranges at any offset")
        .check(samples(), input -> ArrayChecks.codersStayWithinTheirRanges(codec(), input));
  }

  @Test
  @Order(9)
  final void optionsWorkAtTheirBounds() throws InterruptedException {
    assumeTrue(!codec().options().isEmpty(), "The codec has no options");
    for (Map<String, String> given : boundaryOptions()) {
      rule("every option works at its bounds, here " + given)
          .check(
              samples(),
              input -> new Coders(codec(), given, Settings.defaults().level()).roundTrip(input));
    }
  }

  @Test
  @Order(10)
  final void lowestAndHighestLevelWork() throws InterruptedException {
    for (int level : new int[] {1, Settings.MAX_LEVEL}) {
      rule("every level works, here " + level)
          .check(samples(), input -> new Coders(codec(), Map.of(), level).roundTrip(input));
    }
  }

  @Test
  @Order(11)
  final void damagedPayloadsEndInATypedError() throws InterruptedException {
    List<Map<String, String>> optionSets = boundaryOptions();
    optionSets.add(0, Map.of());
    for (Map<String, String> given : optionSets) {
      rule("damaged payloads end quickly, in bytes or a typed error")
          .check(
              samples(),
              input -> {
                Coders coders = new Coders(codec(), given, Settings.defaults().level());
                byte[] payload = coders.encode(input);
                Random random = new Random(7);
                for (int i = 0; i < (given.isEmpty() ? 120 : 12) && payload.length > 0; i++) {
                  byte[] damaged = payload.clone();
                  int at =
                      random.nextInt(
                          random.nextBoolean() ? payload.length : Math.min(16, payload.length));
                  switch (i % 4) {
                    case 0 -> damaged = Arrays.copyOf(payload, at);
                    case 1 -> damaged[at] ^= (byte) (1 << random.nextInt(8));
                    case 2 -> damaged[at] = (byte) random.nextInt(256);
                    default ->
                        Arrays.fill(
                            damaged,
                            at,
                            Math.min(payload.length, at + 9),
                            (byte) -random.nextInt(2));
                  }
                  coders.decodeDamaged(damaged, input.length);
                }
                coders.decodeDamaged(payload, input.length + 1);
                coders.decodeDamaged(payload, input.length / 2);
              });
    }
  }

  @Test
  @Order(12)
  final void codersCanBeReusedAfterAFailure() throws InterruptedException {
    rule("coders can be reused after a failure")
        .check(samples(), input -> StateChecks.codersCanBeReusedAfterAFailure(codec(), input));
  }

  @Test
  @Order(13)
  final void codersAreIndependentAcrossThreads() throws InterruptedException {
    Codec shared = codec();
    rule("coders on different threads are independent")
        .checkOnce(() -> StateChecks.codersAreIndependentAcrossThreads(shared));
  }

  @Test
  @Order(14)
  final void worksInTheContainer() throws InterruptedException {
    AtomicBoolean keptAPayload = new AtomicBoolean();
    rule("the codec works in the container, block after block")
        .check(
            samples(),
            input -> {
              Settings settings =
                  Settings.defaults()
                      .withRegistry(Registry.of(codec()))
                      .withCodec(codec().name())
                      .withBlockSize(1027);
              byte[] file = Bitfold.compress(input, settings);
              Rule.require(
                  Arrays.equals(Bitfold.decompress(file, settings), input), "The bytes differ");
              if (Bitfold.list(new ByteArrayInputStream(file)).codecs().contains(codec().name())) {
                keptAPayload.set(true);
              }
            });
    assumeTrue(
        keptAPayload.get(),
        "The codec shrank no block, so the container stored them all and never ran the decoder."
            + " If it can shrink some data, return that from extraInputs()");
  }

  @Test
  @Order(15)
  final void newBuiltInCodersStayWithinTheirStatedMemory() throws IOException {
    MemoryRule.skipUnlessItBinds(codec());
    MemoryRule rule = memoryRule();
    rule.checkStatementsNeverFall();
    rule.checkNewCoders();
  }

  @Test
  @Order(16)
  final void usedBuiltInCodersStayWithinTheirStatedMemory() throws IOException {
    MemoryRule.skipUnlessItBinds(codec());
    memoryRule().checkUsedCoders();
  }

  @Test
  @Order(17)
  final void frozenPayloadsStillDecode() throws IOException, InterruptedException {
    byte[] text = SeededInputs.FROZEN_TEXT.getBytes(US_ASCII);
    Rule rule = rule("frozen payloads decode for good");
    if (frozenPayloads().isEmpty()) {
      rule("a payload must decode before it is frozen")
          .check(List.of(text), input -> new Coders(codec()).roundTrip(input));
      String payload = Base64.getEncoder().encodeToString(new Coders(codec()).encode(text));
      throw rule.broken(
          "There is none yet. Override frozenPayloads() to return List.of(\"" + payload + "\")");
    }
    for (String payload : frozenPayloads()) {
      rule.check(
          List.of(text),
          unshrunk -> {
            if (unshrunk.length == text.length) {
              new Coders(codec()).expectDecoding(Base64.getDecoder().decode(payload), text);
            }
          });
    }
  }

  @Ladder.Aside
  @Test
  @Order(18)
  final void explanationsAreReadable() throws IOException, InterruptedException {
    assumeTrue(codec() instanceof Explainable, "The codec is not Explainable");
    new ExplanationChecks(codec()).check(rule("explanations are readable"), extraInputs());
  }

  @Ladder.Aside
  @Test
  @Order(19)
  final void metersAreSound() throws InterruptedException {
    assumeTrue(codec() instanceof Measurable, "The codec is not Measurable");
    rule("meters are sound")
        .check(samples(), input -> MeterChecks.check((Measurable) codec(), input));
  }

  @Ladder.Aside
  @Test
  @Order(20)
  final void sievesNeverMissANeedle() throws InterruptedException {
    assumeTrue(codec() instanceof Searchable, "The codec is not Searchable");
    AtomicBoolean ruledOut = new AtomicBoolean();
    rule("sieves never miss a needle")
        .check(
            samples(),
            input -> ruledOut.compareAndSet(false, new SieveChecks(codec(), input).check()));
    assumeTrue(
        ruledOut.get(),
        "The sieve ruled no block out, so its answers were not tested."
            + " Return data that it can rule out from extraInputs()");
  }

  private Rule rule(String title) {
    return new Rule(title, patience());
  }

  private MemoryRule memoryRule() {
    return new MemoryRule(
        rule("coders stay within their stated memory"), codec(), boundaryOptions(), extraInputs());
  }

  private List<byte[]> samples() {
    return Stream.concat(SeededInputs.samples().stream(), extraInputs().stream()).toList();
  }

  private List<Map<String, String>> boundaryOptions() {
    List<Map<String, String>> sets = new ArrayList<>();
    for (Option option : codec().options()) {
      List<String> bounds = List.of(Integer.toString(option.min()), Integer.toString(option.max()));
      for (String value : option.choices().isEmpty() ? bounds : option.choices()) {
        sets.add(Map.of(option.name(), value));
      }
    }
    return sets;
  }
}
