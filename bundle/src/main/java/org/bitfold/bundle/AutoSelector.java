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
  private static final String QUICK_LZ77 = "lz77:effort=1";

  /** In order: the levels, the codec, and the blocks that it runs on. */
  private static final List<Rule> POLICY =
      List.of(
          new Rule(1, 9, "predictive", When.RECOGNISED),
          new Rule(2, 9, QUICK_LZ77, When.ANOTHER_RAN),
          new Rule(1, 9, "lz77", When.NOT_FAR_BEHIND),
          new Rule(1, 9, "huffman", When.SAMPLE_WINS));

  private record Rule(int firstLevel, int lastLevel, String spec, When when) {
    boolean holdsAt(int level) {
      return level >= firstLevel && level <= lastLevel;
    }
  }

  private enum When {
    /** The codec's scanner found a picture or a sound. */
    RECOGNISED,
    /** There is a result to check: a drawing does better with matches than with prediction. */
    ANOTHER_RAN,
    /** Nothing was checked, or the check came near enough for a harder search to win. */
    NOT_FAR_BEHIND,
    /** A few samples promise less than the best so far, as when matches do not pay. */
    SAMPLE_WINS
  }

  /** A hard search seldom saves more than a third of what the quickest leaves. */
  private static final double WITHIN_REACH = 1.5;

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
    int checked = 0;
    for (Rule rule : POLICY) {
      if (rule.holdsAt(level)
          && switch (rule.when) {
            case RECOGNISED -> block.isRecognisedBy(rule.spec);
            case ANOTHER_RAN -> block.best() < block.length();
            case NOT_FAR_BEHIND -> checked < WITHIN_REACH * block.best();
            case SAMPLE_WINS -> estimate(block, rule.spec) < block.best();
          }) {
        int size = block.run(rule.spec);
        checked = rule.when == When.ANOTHER_RAN ? size : checked;
      }
    }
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
