package org.bitfold.predictive.predict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bitfold.predictive.layout.Frames;

/**
 * One channel's samples, within an array.
 *
 * @param width how far back the sample above is, or 0 in a series
 */
@SuppressWarnings("ArrayRecordComponent") // It is a view of the coder's buffer.
public record Plane(int[] samples, int start, int count, int width) {
  /** Returns the planes that {@link Frames#split} fills, in the order of coding: green first. */
  public static List<Plane> of(Frames frames, int[] samples) {
    int width = frames.layout().width() < 2 ? 0 : frames.layout().width();
    List<Plane> planes = new ArrayList<>();
    for (int channel = 0; channel < frames.layout().channels(); channel++) {
      planes.add(new Plane(samples, channel * frames.count(), frames.count(), width));
    }
    if (width > 0 && planes.size() >= 3) {
      Collections.swap(planes, 0, 1);
    }
    return planes;
  }

  public boolean isPicture() {
    return width > 0;
  }

  public int end() {
    return start + count;
  }

  public int get(int index) {
    return samples[start + index];
  }
}
