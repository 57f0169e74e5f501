package org.bitfold.predictive.layout;

import java.util.List;
import org.bitfold.codec.Hint;

/** The regions of samples that touch one block, in order. */
public record LayoutHint(List<Region> regions, String description) implements Hint {
  static final LayoutHint NONE = new LayoutHint(List.of(), "");

  @Override
  public boolean recognised() {
    return !regions.isEmpty();
  }
}
