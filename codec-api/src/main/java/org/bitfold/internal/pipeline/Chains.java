package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.bitfold.Settings;
import org.bitfold.internal.format.BlockHead;
import org.bitfold.internal.spec.Blame;
import org.bitfold.internal.spec.CodecCalls;
import org.bitfold.internal.spec.Names;
import org.bitfold.internal.spec.Providers;
import org.bitfold.internal.spec.Stage;
import org.bitfold.internal.spec.StoreCodec;
import org.bitfold.internal.spi.Cutter;
import org.bitfold.internal.spi.Selector;
import org.jspecify.annotations.Nullable;

/**
 * The chains that a stream may use, each resolved once, when it is first needed. Threads and
 * streams may share them.
 */
final class Chains {
  private static final class Installed {
    static final List<Selector> SELECTORS =
        Providers.load(Selector.class, Selector.class.getClassLoader(), new ArrayList<>());
  }

  /** An encoder that states more than this is slow enough to be made anew when it is needed. */
  private static final long LARGE_ENCODER = 64 << 20;

  private final Settings settings;
  private final @Nullable Selector selector;
  private final List<String> specs;
  private final Optional<String> dictionarySpec;

  /** A chain is empty if one of its codecs is not installed. */
  private final Map<String, List<Stage>> resolved = new ConcurrentHashMap<>();

  /** Chains share the stages that they have in common, and so their encoders. */
  private final Map<String, Stage> stages = new HashMap<>();

  /** Throws {@link IllegalArgumentException} if the spec cannot be met. */
  Chains(Settings settings) {
    // The caller's callback must not live as long as these chains may.
    this.settings = settings.withNotes(Settings.defaults().notes());
    dictionarySpec = settings.dictionary().map(shared -> Names.ofDictionary(shared.id()));
    if (!Selector.isAuto(settings.codec())) {
      if (dictionarySpec.isPresent() || !settings.tries().isEmpty()) {
        throw new IllegalArgumentException(
            (dictionarySpec.isPresent()
                    ? "a dictionary brings its own codec"
                    : "only auto tries further chains")
                + ", so the codec must be auto, not "
                + settings.codec());
      }
      selector = null;
      specs = List.of(settings.codec());
      resolveNamed(settings.codec());
      return;
    }
    if (Installed.SELECTORS.isEmpty()) {
      throw autoUnavailable(settings, "its policy");
    }
    selector = Installed.SELECTORS.get(0);
    specs = new ArrayList<>(selector.candidates(Selector.levelOf(settings)));
    dictionarySpec.ifPresent(specs::add);
    specs.addAll(settings.tries());
    settings.tries().forEach(this::resolveNamed);
    if (!has(specs.get(0))) {
      throw autoUnavailable(settings, "the codec " + specs.get(0));
    }
  }

  /** A chain that the user has named is an error if it cannot be met. */
  private void resolveNamed(String spec) {
    resolved.put(spec, Stage.parse(spec, settings.registry(), settings.level()));
  }

  /**
   * Returns whether other settings would give the same chains, provided that these are all built
   * in.
   */
  boolean suit(Settings other) {
    return settings.codec().equals(other.codec())
        && settings.tries().equals(other.tries())
        && Selector.levelOf(settings) == Selector.levelOf(other)
        && settings.blockSize() == other.blockSize()
        && settings.verifies(StoreCodec.NAME) == other.verifies(StoreCodec.NAME)
        // This covers the dictionary too.
        && settings.registry().equals(other.registry());
  }

  boolean areBuiltIn() {
    // A plugin's chain is one that the user has named, so it is resolved already.
    for (List<Stage> chain : resolved.values()) {
      for (Stage stage : chain) {
        if (!Names.isBuiltIn(stage.name())) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the spec in the settings. */
  String codec() {
    return settings.codec();
  }

  int blockSize() {
    return settings.blockSize();
  }

  BlockDecoder newDecoder() {
    return new BlockDecoder(settings);
  }

  /** Returns the dictionary's chain, if there is one. */
  Optional<String> dictionarySpec() {
    return dictionarySpec;
  }

  /** Returns the plain chain that is always installed. */
  String baselineSpec() {
    return specs.get(0);
  }

  boolean has(String spec) {
    return !get(spec).isEmpty();
  }

  /** Returns no stages for a chain that is not among these. */
  List<Stage> get(String spec) {
    List<Stage> chain = resolved.get(spec);
    return chain != null ? chain : resolved.computeIfAbsent(spec, this::resolve);
  }

  private synchronized List<Stage> resolve(String spec) {
    if (!specs.contains(spec)) {
      return List.of();
    }
    List<Stage> chain = new ArrayList<>();
    try {
      for (String part : spec.split("\\+", -1)) {
        chain.add(
            stages.computeIfAbsent(
                part, text -> Stage.parse(text, settings.registry(), settings.level()).get(0)));
      }
    } catch (IllegalArgumentException missing) {
      return List.of();
    }
    return chain;
  }

  Cutter newCutter() throws IOException {
    return selector != null
        ? selector.cutter(Selector.levelOf(settings))
        : new FixedChain(named(settings.codec()));
  }

  /** Returns the user's further chains, for one stream. */
  List<NamedChain> newTries() throws IOException {
    List<NamedChain> tries = new ArrayList<>();
    for (String spec : settings.tries()) {
      tries.add(named(spec));
    }
    return tries;
  }

  private NamedChain named(String spec) throws IOException {
    return new NamedChain(spec, get(spec).get(0));
  }

  /** Returns the most bytes that a stage may hand to the next. */
  int maxBetweenStages(int blockLength) {
    return selector != null && settings.tries().isEmpty()
        ? blockLength + blockLength / 8 + 4096
        : BlockHead.maxStepLength(blockLength);
  }

  boolean verifies(List<Stage> chain) {
    for (Stage stage : chain) {
      if (settings.verifies(stage.name())) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a stage is among those of which a thread keeps one encoder at a time. */
  boolean takesTurns(Stage stage) throws IOException {
    return selector != null && stage.encoderMemory(settings.blockSize()) > LARGE_ENCODER;
  }

  /**
   * Returns the most bytes that one encoding thread holds. It keeps an encoder for every stage that
   * does not take turns, and any stage may grow a block up to its cap.
   */
  long workingMemory() throws IOException {
    int grown = maxBetweenStages(settings.blockSize());
    IdentityHashMap<Stage, Long> encoders = new IdentityHashMap<>();
    long betweenStages = 0;
    long verifying = 0;
    for (String spec : specs) {
      List<Stage> chain = get(spec);
      long decoding = (long) grown * Math.min(2, chain.size() - 1);
      betweenStages = Math.max(betweenStages, decoding);
      for (int i = 0; i < chain.size(); i++) {
        Stage stage = chain.get(i);
        int input = i == 0 ? settings.blockSize() : grown;
        encoders.merge(stage, stage.encoderMemory(input), Math::max);
        decoding += CodecCalls.decoderMemory(stage.codec(), input);
      }
      verifying = Math.max(verifying, verifies(chain) ? decoding : 0);
    }
    long memory = BlockHead.maxStepLength(settings.blockSize()) + betweenStages + verifying;
    long largestInTurn = 0;
    for (Map.Entry<Stage, Long> encoder : encoders.entrySet()) {
      if (takesTurns(encoder.getKey())) {
        largestInTurn = Math.max(largestInTurn, encoder.getValue());
      } else {
        memory += encoder.getValue();
      }
    }
    return memory + largestInTurn;
  }

  private static IllegalArgumentException autoUnavailable(Settings settings, String missing) {
    StringJoiner names = new StringJoiner(", ");
    settings.registry().codecs().forEach(codec -> names.add(Blame.of(codec).name()));
    return new IllegalArgumentException(
        "auto needs "
            + missing
            + " from org.bitfold:bitfold-bundle; add that, or choose a codec from: "
            + names);
  }
}
