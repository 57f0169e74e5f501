package org.bitfold.testkit;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.bitfold.Bitfold;
import org.bitfold.LimitExceededException;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Option;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.junit.jupiter.api.Test;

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
 */
public abstract class CodecContract {
  private static final int GUARD = 37;
  private static final String RESET_ADVICE = ". Reset all state at the start of each block";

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

  /** Returns inputs of the kind that the codec is made for, to test beside the kit's own. */
  protected List<byte[]> extraInputs() {
    return List.of();
  }

  /** Returns how long the checks on one input may take before they count as a hang: 30 seconds. */
  protected Duration patience() {
    return Duration.ofSeconds(30);
  }

  @Test
  final void edgeInputsRoundTrip() throws InterruptedException {
    Rule rule = rule("edge inputs round-trip");
    rule.check(Inputs.edges(), input -> new Coders(codec()).roundTrip(input));
    rule.check(extraInputs(), input -> new Coders(codec()).roundTrip(input));
  }

  @Test
  final void randomInputsRoundTrip() throws InterruptedException {
    Random random = new Random(3);
    List<byte[]> inputs =
        Stream.generate(() -> Inputs.mixed(random, random.nextInt(1 << random.nextInt(16))))
            .limit(150)
            .toList();
    rule("random inputs round-trip").check(inputs, input -> new Coders(codec()).roundTrip(input));
  }

  @Test
  final void optionsWorkAtTheirBounds() throws InterruptedException {
    for (Map<String, String> given : boundaryOptions()) {
      rule("every option works at its bounds, here " + given)
          .check(
              samples(),
              input -> new Coders(codec(), given, Settings.defaults().level()).roundTrip(input));
    }
    for (int level : new int[] {1, Settings.MAX_LEVEL}) {
      rule("every level works, here " + level)
          .check(samples(), input -> new Coders(codec(), Map.of(), level).roundTrip(input));
    }
  }

  @Test
  final void codersStayWithinTheirRanges() throws InterruptedException {
    rule("coders stay within their ranges at any offset")
        .check(
            samples(),
            input -> {
              Coders coders = new Coders(codec());
              byte[] payload = coders.encode(input.clone());
              Sink after = Sink.growing();
              after.write(guarded(new byte[0]), 0, GUARD);
              coders.encode(Source.of(guarded(input), GUARD, input.length), after);
              Rule.require(
                  Arrays.equals(
                      after.toByteArray(), Arrays.copyOf(guarded(payload), GUARD + payload.length)),
                  "The payload depends on where the block or the sink starts, or on the bytes around");
              byte[] target = guarded(new byte[input.length]);
              coders
                  .decoder()
                  .decode(
                      Source.of(guarded(payload), GUARD, payload.length),
                      Sink.into(target, GUARD, input.length));
              Rule.require(
                  Arrays.equals(target, guarded(input)),
                  "The decoder wrote wrong bytes, or outside its block");
            });
  }

  @Test
  final void inputsAreLeftUnchanged() throws InterruptedException {
    rule("inputs are left unchanged")
        .check(
            samples(),
            input -> {
              Coders coders = new Coders(codec());
              byte[] block = input.clone();
              byte[] payload = coders.encode(block);
              Rule.require(Arrays.equals(block, input), "The encoder changed its block");
              byte[] copy = payload.clone();
              coders.expectDecoding(copy, input);
              Rule.require(Arrays.equals(copy, payload), "The decoder changed its payload");
            });
  }

  @Test
  final void codersCanBeReused() throws InterruptedException {
    rule("coders can be reused")
        .check(
            samples(),
            input -> {
              Coders reused = new Coders(codec());
              for (byte[] earlier :
                  List.of(Inputs.mixed(new Random(4), 40_000), input, new byte[5])) {
                try {
                  reused.roundTrip(earlier);
                } catch (AssertionError | IOException e) {
                  new Coders(codec()).roundTrip(earlier);
                  throw new AssertionError(
                      "A used coder fails on a block of "
                          + earlier.length
                          + " bytes that a new one handles ("
                          + e.getMessage()
                          + ")"
                          + RESET_ADVICE,
                      e);
                }
                expectLikeNew(reused, input);
              }
            });
  }

  @Test
  final void codersCanBeReusedAfterAFailure() throws InterruptedException {
    rule("coders can be reused after a failure")
        .check(
            samples(),
            input -> {
              Coders reused = new Coders(codec());
              byte[] other = Inputs.mixed(new Random(5), 5000);
              byte[] payload = new Coders(codec()).encode(other);
              Sink tooSmall = Sink.growing();
              tooSmall.clear(payload.length / 2);
              try {
                reused.encode(Source.of(other), tooSmall);
              } catch (LimitExceededException expected) {
                // The container stops an encoder this way when a block grows too much.
              }
              reused.decodeDamaged(Arrays.copyOf(payload, payload.length / 2), other.length);
              expectLikeNew(reused, input);
            });
  }

  @Test
  final void codersAreIndependentAcrossThreads() throws InterruptedException {
    Codec shared = codec();
    rule("coders on different threads are independent")
        .check(
            List.of(Inputs.mixed(new Random(6), 60_000)),
            input -> {
              int threads = 4;
              CyclicBarrier start = new CyclicBarrier(threads);
              List<Callable<Boolean>> tasks = new ArrayList<>();
              for (int i = 0; i < threads; i++) {
                byte[] own =
                    Arrays.copyOfRange(input, input.length * i / (2 * threads), input.length);
                tasks.add(
                    () -> {
                      start.await();
                      Coders coders = new Coders(shared);
                      for (int round = 0; round < 10; round++) {
                        coders.roundTrip(own);
                      }
                      return true;
                    });
              }
              ExecutorService pool = Executors.newFixedThreadPool(threads);
              try {
                for (Future<Boolean> result : pool.invokeAll(tasks)) {
                  result.get();
                }
              } finally {
                pool.shutdownNow();
              }
            });
  }

  @Test
  final void encodingIsDeterministic() throws InterruptedException {
    rule("encoding is deterministic")
        .check(samples(), input -> expectLikeNew(new Coders(codec()), input));
  }

  @Test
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
  final void worksInTheContainer() throws InterruptedException {
    rule("the codec works in the container, block after block")
        .check(
            samples(),
            input -> {
              Settings settings =
                  Settings.defaults()
                      .withRegistry(Registry.of(codec()))
                      .withCodec(codec().name())
                      .withBlockSize(1027);
              Rule.require(
                  Arrays.equals(
                      Bitfold.decompress(Bitfold.compress(input, settings), settings), input),
                  "The bytes differ");
            });
  }

  @Test
  final void newBuiltInCodersStayWithinTheirStatedMemory() throws IOException {
    if (MemoryRule.binds(codec())) {
      MemoryRule rule = memoryRule();
      rule.checkStatementsNeverFall();
      rule.checkNewCoders();
    }
  }

  @Test
  final void usedBuiltInCodersStayWithinTheirStatedMemory() throws IOException {
    if (MemoryRule.binds(codec())) {
      memoryRule().checkUsedCoders();
    }
  }

  @Test
  final void isFoundByServiceLoader() {
    Class<?> type = codec().getClass();
    Registry registry = Registry.load(type.getClassLoader());
    if (registry.find(codec().name()).filter(type::isInstance).isEmpty()) {
      throw rule("ServiceLoader finds the codec")
          .broken(
              "Annotate "
                  + type.getName()
                  + " with @AutoService(Codec.class), or list it in META-INF/services/"
                  + Codec.class.getName()
                  + ". Problems while loading: "
                  + registry.problems());
    }
  }

  @Test
  final void frozenPayloadsStillDecode() throws IOException, InterruptedException {
    byte[] text = Inputs.FROZEN_TEXT.getBytes(US_ASCII);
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

  private Rule rule(String title) {
    return new Rule(title, patience());
  }

  private MemoryRule memoryRule() {
    return new MemoryRule(
        rule("coders stay within their stated memory"), codec(), boundaryOptions(), extraInputs());
  }

  private List<byte[]> samples() {
    return Stream.concat(Inputs.samples().stream(), extraInputs().stream()).toList();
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

  private void expectLikeNew(Coders coders, byte[] input) throws IOException {
    byte[] payload = new Coders(codec()).encode(input.clone());
    Rule.require(
        Arrays.equals(coders.encode(input.clone()), payload),
        "The payload differs from a new encoder's" + RESET_ADVICE);
    coders.expectDecoding(payload, input);
  }

  private static byte[] guarded(byte[] content) {
    byte[] bytes = new byte[GUARD + content.length + GUARD];
    Arrays.fill(bytes, (byte) 0xA7);
    System.arraycopy(content, 0, bytes, GUARD, content.length);
    return bytes;
  }
}
