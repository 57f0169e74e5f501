package org.bitfold.testkit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.bitfold.Settings;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Option;
import org.bitfold.codec.Options;
import org.bitfold.testkit.MemoryGauge.Use;

/** Holds a codec to its {@link Codec#encoderMemory} and {@link Codec#decoderMemory}. */
final class MemoryRule {
  /** A system property that Bitfold's parent POM sets for its tests. */
  static final String OWN_BUILD = "bitfold.ownBuild";

  /** At the first size fixed tables dominate, and at the second what grows with the block. */
  private static final List<Integer> BLOCK_SIZES =
      List.of(5000, Boolean.getBoolean("bitfold.sweeps") ? 1 << 19 : 1 << 16);

  /** Headers and small objects, which a statement need not count. */
  private static final long SMALL_OBJECTS = 2048;

  /** Short-lived objects count as allocated, so a byte is allowed for this many of the block's. */
  private static final int BLOCK_BYTES_PER_GARBAGE_BYTE = 128;

  /** The JVM allocates on the coder's thread when it first loads and links the code. */
  private static final int WARM_UPS = 3;

  private final Rule rule;
  private final Codec codec;
  private final List<byte[]> extraInputs;

  /** By their values as a spec gives them, so that sets which come to the same are run once. */
  private final Map<String, Options> optionSets = new LinkedHashMap<>();

  MemoryRule(Rule rule, Codec codec, List<Map<String, String>> bounds, List<byte[]> extraInputs) {
    this.rule = rule;
    this.codec = codec;
    this.extraInputs = extraInputs;
    int defaultLevel = Settings.defaults().level();
    for (int level : new int[] {Settings.MAX_LEVEL, defaultLevel, 1}) {
      add(Options.of(codec, Map.of(), level));
    }
    bounds.forEach(given -> add(Options.of(codec, given, defaultLevel)));
  }

  /**
   * Skips the current test unless the codec is one of Bitfold's own. The name alone does not tell:
   * anyone's class in a package under {@code org.bitfold} may have one without a dot.
   */
  static void skipUnlessItBinds(Codec codec) {
    assumeTrue(
        Boolean.getBoolean(OWN_BUILD) && !codec.name().contains("."),
        "Memory is measured only for built-in codecs, in Bitfold's own build");
  }

  private void add(Options options) {
    List<String> values = new ArrayList<>();
    for (Option option : codec.options()) {
      values.add(option.name() + "=" + options.choice(option.name()));
    }
    optionSets.put(values.toString(), options);
  }

  /** A statement also covers all shorter blocks, so it cannot fall as the size rises. */
  void checkStatementsNeverFall() {
    requireNoFall("decoderMemory", codec::decoderMemory);
    optionSets.forEach(
        (values, options) ->
            requireNoFall("encoderMemory " + values, size -> codec.encoderMemory(options, size)));
  }

  private void requireNoFall(String name, IntToLongFunction statement) {
    long before = 0;
    for (int bits = 2; bits <= 30; bits++) {
      for (int size = (1 << bits) - 1; size <= (1 << bits) + 1; size++) {
        long stated = statement.applyAsLong(size);
        if (stated < before) {
          throw rule.broken(
              "%s falls from %s to %s at blocks of %s bytes".formatted(name, before, stated, size));
        }
        before = stated;
      }
    }
  }

  void checkNewCoders() throws IOException {
    for (int size : BLOCK_SIZES) {
      MemoryGauge gauge = new MemoryGauge(codec, size);
      List<CostlyInput> inputs = CostlyInput.all(size, extraInputs);
      long allowance = SMALL_OBJECTS + size / BLOCK_BYTES_PER_GARBAGE_BYTE;
      for (Map.Entry<String, Options> set : optionSets.entrySet()) {
        Use stated = stated(set.getValue(), size);
        for (CostlyInput input : inputs) {
          // Every measurement is an upper bound, so the first that fits settles it.
          Use use = gauge.allocatedByNewCoders(set.getValue(), input.bytes());
          for (int i = 0; i < WARM_UPS && !fits(use, stated, allowance); i++) {
            use = gauge.allocatedByNewCoders(set.getValue(), input.bytes());
          }
          if (!fits(use, stated, allowance)) {
            throw breach("allocates", use, stated, allowance, size, input, set.getKey());
          }
        }
      }
    }
  }

  void checkUsedCoders() throws IOException {
    for (int size : BLOCK_SIZES) {
      MemoryGauge gauge = new MemoryGauge(codec, size);
      List<CostlyInput> inputs = CostlyInput.all(size, extraInputs);
      for (Map.Entry<String, Options> set : optionSets.entrySet()) {
        Use stated = stated(set.getValue(), size);
        MemoryGauge.Run run = gauge.startRun(set.getValue());
        for (int index = 0; index < inputs.size(); index++) {
          CostlyInput input = inputs.get(index);
          if (input.isFile()) {
            run.startStream();
          }
          // Each is a little longer than the last, which makes a growing buffer overshoot most.
          int longer = size - size / 16 * (inputs.size() - 1 - index) / inputs.size();
          for (int length : new int[] {longer, size / 16}) {
            Use use = run.heldAfter(input.bytes(), length);
            if (!fits(use, stated, SMALL_OBJECTS)) {
              throw breach("still holds", use, stated, SMALL_OBJECTS, size, input, set.getKey());
            }
          }
        }
      }
    }
  }

  private Use stated(Options options, int size) {
    return new Use(codec.encoderMemory(options, size), codec.decoderMemory(size));
  }

  private static boolean fits(Use use, Use stated, long allowance) {
    return use.encoder() <= stated.encoder() + allowance
        && use.decoder() <= stated.decoder() + allowance;
  }

  private AssertionError breach(
      String verb, Use use, Use stated, long allowance, int size, CostlyInput input, String set) {
    boolean encoder = use.encoder() > stated.encoder() + allowance;
    return rule.broken(
        "The %s %s %s bytes, but states %s for blocks of %s. Input: %s. Options: %s"
            .formatted(
                encoder ? "encoder" : "decoder",
                verb,
                encoder ? use.encoder() : use.decoder(),
                encoder ? stated.encoder() : stated.decoder(),
                size,
                input.name(),
                set));
  }
}
