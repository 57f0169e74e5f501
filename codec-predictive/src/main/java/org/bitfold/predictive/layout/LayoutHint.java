package org.bitfold.predictive.layout;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Hint;
import org.bitfold.internal.recognise.Findings;
import org.bitfold.internal.recognise.Layout;
import org.bitfold.internal.recognise.Region;

/** The regions of samples that touch one block, in order. */
public record LayoutHint(List<SampleStretch> regions, String description) implements Hint {
  static final LayoutHint NONE = new LayoutHint(List.of(), "");

  /** Keeps the regions that hold pictures or sound. */
  public static LayoutHint of(Findings findings) {
    List<SampleStretch> samples = new ArrayList<>();
    for (Region region : findings.regions()) {
      if (region.content() instanceof Layout layout) {
        samples.add(new SampleStretch(region.start(), region.end(), layout));
      }
    }
    return new LayoutHint(List.copyOf(samples), findings.description());
  }

  @Override
  public boolean recognised() {
    return !regions.isEmpty();
  }
}
