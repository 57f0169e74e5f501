package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.bitfold.Settings;
import org.bitfold.codec.Codec;
import org.bitfold.internal.format.BlockHead;
import org.bitfold.internal.spec.Providers;
import org.bitfold.internal.spec.Stage;
import org.bitfold.internal.spi.Selector;
import org.jspecify.annotations.Nullable;

/** The chains that a stream may use, resolved once from its settings. */
public final class Plan {
  private static final class Installed {
    static final List<Selector> SELECTORS =
        Providers.load(Selector.class, Selector.class.getClassLoader(), new ArrayList<>());
  }

  private final Settings settings;
  private final @Nullable Selector selector;
  private final Map<String, List<Stage>> chains = new LinkedHashMap<>();

  /** Throws {@link IllegalArgumentException} if the spec cannot be met. */
  public Plan(Settings settings) {
    this.settings = settings;
    if (!settings.codec().strip().equalsIgnoreCase(Selector.AUTO)) {
      selector = null;
      chains.put(
          settings.codec(), Stage.parse(settings.codec(), settings.registry(), settings.level()));
      return;
    }
    if (Installed.SELECTORS.isEmpty()) {
      throw autoUnavailable("its policy");
    }
    selector = Installed.SELECTORS.get(0);
    for (String spec : selector.candidates(settings.level())) {
      try {
        chains.put(spec, Stage.parse(spec, settings.registry(), settings.level()));
      } catch (IllegalArgumentException missing) {
        throw autoUnavailable("the codec " + spec);
      }
    }
  }

  Settings settings() {
    return settings;
  }

  Set<String> specs() {
    return chains.keySet();
  }

  List<Stage> chain(String spec) {
    return Objects.requireNonNull(chains.get(spec), spec);
  }

  void choose(Selector.Probe block) throws IOException {
    if (selector == null) {
      block.run(settings.codec());
    } else {
      selector.choose(block, settings.level());
    }
  }

  boolean verifies(List<Stage> chain) {
    for (Stage stage : chain) {
      if (settings.verifies(stage.codec().name())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the most bytes that one encoding thread holds. It keeps an encoder for every chain, and
   * any stage may grow a block up to the format's cap.
   */
  long workingMemory() throws IOException {
    int grown = BlockHead.maxStepLength(settings.blockSize());
    long memory = grown;
    long verifying = 0;
    for (List<Stage> chain : chains.values()) {
      long betweenStages = (long) grown * Math.min(2, chain.size() - 1);
      long decoding = betweenStages;
      memory += betweenStages;
      for (int i = 0; i < chain.size(); i++) {
        Stage stage = chain.get(i);
        Codec codec = stage.codec();
        int input = i == 0 ? settings.blockSize() : grown;
        memory += CodecCalls.call(codec.name(), () -> codec.encoderMemory(stage.options(), input));
        decoding += CodecCalls.call(codec.name(), () -> codec.decoderMemory(input));
      }
      verifying = Math.max(verifying, verifies(chain) ? decoding : 0);
    }
    return memory + verifying;
  }

  private IllegalArgumentException autoUnavailable(String missing) {
    StringJoiner names = new StringJoiner(", ");
    settings.registry().codecs().forEach(codec -> names.add(codec.name()));
    return new IllegalArgumentException(
        "auto needs "
            + missing
            + " from org.bitfold:bitfold-bundle; add that, or choose a codec from: "
            + names);
  }
}
