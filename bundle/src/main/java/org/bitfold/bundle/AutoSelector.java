package org.bitfold.bundle;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.internal.spi.Selector;

/**
 * The policy behind {@code auto}. Of what runs on a block the smallest result is kept, and a block
 * that nothing shrinks is stored.
 */
@AutoService(Selector.class)
public final class AutoSelector implements Selector {
  /** In order: the levels, the codec, and the blocks that it runs on. */
  private static final List<Rule> POLICY =
      List.of(
          new Rule(1, 3, "predictive:raw=plain", When.RECOGNISED),
          new Rule(4, 9, "predictive", When.RECOGNISED),
          new Rule(1, 3, "lz77", When.MATCHES_MAY_WIN),
          new Rule(4, 9, "lz77:effort=3", When.MATCHES_MAY_WIN),
          new Rule(8, 9, "bwt", When.WITHIN_REACH),
          new Rule(4, 9, "lz77", When.WITHIN_REACH),
          new Rule(1, 9, "huffman", When.SAMPLES_WIN));

  private record Rule(int firstLevel, int lastLevel, String spec, When when) {
    boolean holdsAt(int level) {
      return level >= firstLevel && level <= lastLevel;
    }
  }

  private enum When {
    /** The codec's scanner found a picture or a sound. */
    RECOGNISED,
    /**
     * Nothing has shrunk the block, or it repeats itself as a drawing does, or samples come near.
     */
    MATCHES_MAY_WIN,
    /**
     * That quick search shrank the block, and came near enough to the best for more work to win.
     */
    WITHIN_REACH,
    /** Samples promise less than the best so far, as when matches do not pay. */
    SAMPLES_WIN
  }

  /** A hard search seldom saves more than 30% of what a quick one leaves. */
  private static final double REACH = 0.7;

  /** On a block this small, trying is cheap and a guess is unreliable. */
  private static final int SMALL_BLOCK = 4 * Repeats.MIN_LENGTH;

  private static final int SAMPLES = 8;
  private static final int SAMPLE_SIZE = 4096;

  @Override
  public List<String> candidates(int level) {
    List<String> specs = new ArrayList<>();
    for (Rule rule : POLICY) {
      if (rule.holdsAt(level)) {
        specs.add(rule.spec);
      }
    }
    return specs;
  }

  @Override
  public void choose(Probe block, int level) throws IOException {
    int quick = block.length();
    for (Rule rule : POLICY) {
      if (rule.holdsAt(level) && applies(rule, block, quick)) {
        int size = block.run(rule.spec);
        quick = rule.when == When.MATCHES_MAY_WIN ? size : quick;
      }
    }
  }

  private static boolean applies(Rule rule, Probe block, int quick) throws IOException {
    boolean small = block.length() <= SMALL_BLOCK;
    return switch (rule.when) {
      case RECOGNISED -> block.isRecognisedBy(rule.spec);
      case MATCHES_MAY_WIN ->
          small
              || block.best() == block.length()
              || Repeats.share(block.bytes()) > 0.25
              || REACH * estimate(block, rule.spec) < block.best();
      case WITHIN_REACH ->
          small || (quick < 0.998 * block.length() && REACH * quick < block.best());
      case SAMPLES_WIN -> estimate(block, rule.spec) < block.best();
    };
  }

  /** Scales up the size of samples spread over a block. A tiny block is not worth the time. */
  private static long estimate(Probe block, String spec) throws IOException {
    int samples = Math.min(SAMPLES, block.length() / SAMPLE_SIZE);
    long size = 0;
    for (int i = 0; i < samples; i++) {
      size += block.trySize(spec, block.length() / samples * i, SAMPLE_SIZE);
    }
    return samples == 0 ? block.length() : size * block.length() / ((long) samples * SAMPLE_SIZE);
  }
}
