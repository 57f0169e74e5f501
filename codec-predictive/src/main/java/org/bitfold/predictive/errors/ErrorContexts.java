package org.bitfold.predictive.errors;

import java.util.Arrays;
import org.bitfold.predictive.predict.Plane;

/**
 * Sorts groups of errors by how large their neighbours were, so that calm and busy places get codes
 * of their own. Deciding once a group, not once a sample, is what keeps the fast path fast.
 */
final class ErrorContexts {
  static final int GROUP = 8;

  /** Where errors are all but absent, each group has a flag in this stream: are there any? */
  static final int FLAGS = 0;

  /** The context of the groups that have a flag, and the stream of their tokens. */
  static final int FLAGGED = 1;

  static final int STREAMS = 16;

  /** A token that stands for 32 plain bits. */
  static final int ESCAPE = 255;

  /** By group, the sum of its folded errors; from the current group on, those of the last plane. */
  private long[] sums = {};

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
    back = picture ? Math.max(2, (plane.width() + GROUP / 2) / GROUP) : 3;
  }

  /** Returns the size of the errors around a group, in half octaves from 1 up. */
  int of(int group) {
    long left = group == 0 ? 0 : sums[group - 1];
    long level =
        group <= back
            ? 6 * left
            : 2 * (left + sums[group - back]) + sums[group - back - 1] + sums[group - back + 1];
    level += 8 + (picture ? sums[group] : 0);
    int octave = 63 - Long.numberOfLeadingZeros(level);
    return 2 * octave + (int) ((level >>> (octave - 1)) & 1) - 5;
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

  static int stream(int context) {
    return context - 2 * plainBits(context);
  }
}
