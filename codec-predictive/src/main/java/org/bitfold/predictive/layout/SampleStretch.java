package org.bitfold.predictive.layout;

import java.util.Optional;
import org.bitfold.internal.recognise.Layout;

/** A stretch of a stream that a header says holds samples. The stream may end sooner. */
public record SampleStretch(long start, long end, Layout layout) {
  /** Returns the whole frames between two stream offsets, if there are any. */
  public Optional<Frames> framesWithin(long from, long to) {
    if (Math.min(end, to) <= Math.max(start, from)) {
      return Optional.empty();
    }
    long first = framesBefore(Math.max(start, from), layout.frameBytes() - 1);
    long last = framesBefore(Math.min(end, to), 0);
    if (last <= first) {
      return Optional.empty();
    }
    int perRow = Math.max(1, layout.width());
    int column = (int) (first % perRow);
    long offset = start + first / perRow * layout.rowBytes() + (long) column * layout.frameBytes();
    return Optional.of(
        new Frames(layout, offset, (int) (last - first), layout.rowPadding() > 0 ? column : 0));
  }

  private long framesBefore(long offset, int rounding) {
    long inRow = (offset - start) % layout.rowBytes();
    int perRow = Math.max(1, layout.width());
    return (offset - start) / layout.rowBytes() * perRow
        + Math.min(perRow, (inRow + rounding) / layout.frameBytes());
  }
}
