package org.bitfold.testkit;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.bitfold.Settings;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Options;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Section;

/** Holds a codec to what {@link Explainable} promises. */
final class ExplanationChecks {
  // Both limits are far past what anyone reads, and far below an uncut account of the long input.
  private static final int MAX_LINES = 10_000;
  private static final int MAX_CHARACTERS = 500_000;
  private static final int LONG_INPUT = 300_000;

  private final Explainable codec;
  private final Options options;
  private final AtomicBoolean explainedAny = new AtomicBoolean();

  /** The codec must be {@link Explainable}. */
  ExplanationChecks(Codec codec) {
    this.codec = (Explainable) codec;
    options = Options.of(codec, Map.of(), Settings.defaults().level());
  }

  void check(Rule rule, List<byte[]> extraInputs) throws IOException, InterruptedException {
    for (Map.Entry<String, Example> example : examples(extraInputs).entrySet()) {
      rule.checkOnce(example.getKey(), () -> checkOne(example.getValue()));
    }
    if (!explainedAny.get()) {
      throw rule.broken(
          "explain() threw IllegalArgumentException for every example. If the codec explains only"
              + " data of one kind, return some from extraInputs()");
    }
  }

  private void checkOne(Example example) {
    Optional<Transcript> first = explain(example);
    if (first.isPresent()) {
      explainedAny.set(true);
      int lines = first.get().lines();
      long characters = first.get().characters();
      Rule.require(
          lines <= MAX_LINES && characters <= MAX_CHARACTERS,
          "The explanation has %s lines and %s characters. Cut it well below %s and %s"
              .formatted(lines, characters, MAX_LINES, MAX_CHARACTERS));
    }
    Rule.require(explain(example).equals(first), "A second call gave another explanation");
  }

  /** Returns nothing if the example does not suit the codec. */
  private Optional<Transcript> explain(Example example) {
    List<Section> sections;
    try {
      sections = codec.explain(example, options);
    } catch (IllegalArgumentException doesNotSuit) {
      return Optional.empty();
    } catch (Exception | Error e) {
      throw Calls.threw("explain()", e);
    }
    Transcript transcript = Transcript.of("explain()", sections);
    Rule.require(
        !sections.isEmpty(),
        "explain() returned no sections. Throw IllegalArgumentException if an example does not suit");
    return Optional.of(transcript);
  }

  private static Map<String, Example> examples(List<byte[]> extraInputs) throws IOException {
    Random random = new Random(9);
    Map<String, Example> examples = new LinkedHashMap<>();
    examples.put("the text ABRAKADABRA", example("ABRAKADABRA".getBytes(US_ASCII)));
    examples.put("a text of 100 bytes", example(SeededInputs.text(random, 100)));
    examples.put("one byte", example(new byte[] {'a'}));
    examples.put("all 256 byte values", example(SeededInputs.fill(256, i -> i)));
    examples.put("700 random bytes", example(SeededInputs.fill(700, i -> random.nextInt(256))));
    examples.put("a long input", example(SeededInputs.mixed(random, LONG_INPUT)));
    examples.put(
        "the counts A=15, B=7, C=6",
        Example.ofCounts(new TreeMap<>(Map.of("A", 15L, "B", 7L, "C", 6L))));
    for (int i = 0; i < extraInputs.size(); i++) {
      // Bitfold refuses an empty example before any codec sees it.
      if (extraInputs.get(i).length > 0) {
        examples.put("number " + i + " of extraInputs()", example(extraInputs.get(i)));
      }
    }
    return examples;
  }

  private static Example example(byte[] bytes) throws IOException {
    return Example.read(new ByteArrayInputStream(bytes));
  }
}
