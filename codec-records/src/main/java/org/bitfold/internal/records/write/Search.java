package org.bitfold.internal.records.write;

import org.bitfold.internal.matching.Effort;

/**
 * How hard the encoder looks for the best coding.
 *
 * @param text the search for matches in the pooled text
 * @param maxSample the most rows of a list from which its coding is estimated
 * @param trials how many of a column's most promising codings are written out and compared
 * @param contexts the most contexts of a modelled list, or 0 for prefix codes alone
 * @param isHasty whether only the likeliest codings are weighed
 */
public record Search(Effort text, int maxSample, int trials, int contexts, boolean isHasty) {
  public static final int MAX_EFFORT = 7;

  /**
   * At the lowest effort, careful plans for a block of up to this length take longer than coding
   * it, and save about 2%.
   */
  private static final int SHORT_BLOCK = 64 << 10;

  private static final int HASTY_SAMPLE = 24;

  Search(Effort text, int maxSample, int trials, int contexts) {
    this(text, maxSample, trials, contexts, false);
  }

  public static Search ofEffort(int effort) {
    return switch (effort) {
      case 1 -> new Search(new Effort(3, true), 256, 1, 0);
      case 2 -> new Search(new Effort(4, false), 1024, 2, 0);
      case 3 -> new Search(new Effort(5, false), 1024, 3, 0);
      case 4 -> new Search(new Effort(6, false), 1024, 4, 0);
      case 5 -> new Search(new Effort(7, false), 1024, 5, 0);
      case 6 -> new Search(new Effort(8, false), 1024, 2, 3);
      default -> new Search(new Effort(8, false), 1024, 3, 7);
    };
  }

  /** Returns the weight, from 0 to 1, that a step's decoding time gets in its estimated cost. */
  double haste() {
    return trials == 1 ? 1 : 0.5;
  }

  Search forBlock(int length) {
    return trials == 1 && length <= SHORT_BLOCK
        ? new Search(text, HASTY_SAMPLE, trials, contexts, true)
        : this;
  }

  boolean models() {
    return contexts > 0;
  }
}
