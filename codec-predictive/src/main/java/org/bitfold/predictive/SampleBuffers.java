package org.bitfold.predictive;

import java.util.Arrays;
import org.bitfold.predictive.layout.Frames;

/** The samples of all planes, and the errors of one, kept from block to block. */
final class SampleBuffers {
  private int[] samples = {};
  private int[] errors = {};

  static long memory(int sampleCount, int frameCount) {
    return Integer.BYTES * ((long) sampleCount + frameCount);
  }

  /** Makes room for some frames, and sets their errors to 0. */
  void prepare(Frames frames) {
    int count = frames.count();
    // Each lets go of the old array first, so that the heap need not hold both.
    if (samples.length < count * frames.layout().channels()) {
      samples = new int[0];
      samples = new int[count * frames.layout().channels()];
    }
    if (errors.length < count) {
      errors = new int[0];
      errors = new int[count];
    } else {
      Arrays.fill(errors, 0, count, 0);
    }
  }

  int[] samples() {
    return samples;
  }

  int[] errors() {
    return errors;
  }
}
