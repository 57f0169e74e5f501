package org.bitfold.predictive.errors;

import java.util.Arrays;
import org.bitfold.predictive.predict.Plane;

/**
 * Gives each group of errors a context, from the size of the errors around it, so that smooth and
 * noisy areas get separate prefix codes. For speed, there is one context for a group and not one
 * for each sample.
 */
final class ErrorContexts {
  /** The number of errors in a group. Their tokens, of one byte each, fill one {@code long}. */
  static final int GROUP = 8;

  /**
   * The stream with one byte for each flagged group: 0 if all its errors are 0, and otherwise 1.
   */
  static final int FLAGS = 0;

  /** The lowest context, where errors are rare. Its groups are flagged, and use this stream. */
  static final int FLAGGED = 1;

  static final int STREAMS = 16;

  /** The token for an error that is too large for one. The error follows as 32 plain bits. */
  static final int ESCAPE = 255;

  /** Added to every level, so that the lowest level has a logarithm. */
  private static final int MIN_LEVEL = 8;

  /** The lowest level is 2^3, or 6 half octaves. Subtracting this makes its context 1. */
  private static final int CONTEXT_BIAS = 5;

  /** The total weight of a group's four neighbours: 2 + 2 + 1 + 1. */
  private static final int TOTAL_WEIGHT = 6;

  /** A series has no row above, so the group this far back is used in its place. */
  private static final int SERIES_BACK = 3;

  /**
   * For each group, the sum of its folded errors. From the current group on, the array still has
   * the sums of the previous plane.
   */
  private long[] sums = {};

  /** How many groups back the group above is. */
  private int back;

  private boolean picture;

  static int groups(int samples) {
    return (samples + GROUP - 1) / GROUP;
  }

  /** Returns the most tokens of a plane: one for each sample, and a flag for each group. */
  static int maxTokens(int samples) {
    return samples + groups(samples);
  }

  static long memory(int samples) {
    return (long) Long.BYTES * groups(samples);
  }

  void startFrames(int samples) {
    if (sums.length < groups(samples)) {
      // Lets go of the old array first, so that the heap need not hold both.
      sums = new long[0];
      sums = new long[groups(samples)];
    } else {
      Arrays.fill(sums, 0, groups(samples), 0);
    }
  }

  void startPlane(Plane plane) {
    picture = plane.isPicture();
    back = picture ? Math.max(2, (plane.width() + GROUP / 2) / GROUP) : SERIES_BACK;
  }

  /** Returns a group's context, from 1 up. It rises by 2 each time that nearby errors double. */
  int of(int group) {
    long left = group == 0 ? 0 : sums[group - 1];
    long level =
        group <= back
            ? TOTAL_WEIGHT * left
            : 2 * (left + sums[group - back]) + sums[group - back - 1] + sums[group - back + 1];
    level += MIN_LEVEL + (picture ? sums[group] : 0);
    int octave = Long.SIZE - 1 - Long.numberOfLeadingZeros(level);
    // The bit after the leading 1 says which half of the octave the level is in.
    return 2 * octave + (int) ((level >>> (octave - 1)) & 1) - CONTEXT_BIAS;
  }

  void record(int group, long sum) {
    sums[group] = sum;
  }

  static boolean isFlagged(int context) {
    return context == FLAGGED;
  }

  /** Returns how many low bits are noise. They are stored plainly, and the rest is the token. */
  static int plainBits(int context) {
    return Math.max(0, context - (STREAMS - 2)) >> 1;
  }

  /**
   * Returns a context's stream. Each plain bit halves the tokens, so that the contexts past the
   * last stream can share the last two.
   */
  static int stream(int context) {
    return context - 2 * plainBits(context);
  }
}
