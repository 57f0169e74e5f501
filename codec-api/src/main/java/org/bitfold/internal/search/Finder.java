package org.bitfold.internal.search;

import java.util.List;
import org.bitfold.codec.insight.Needle;

/** Finds needles in bytes. It is immutable. */
public interface Finder {
  /** Up to this many needles are found faster one by one than all at once. */
  int FEW = 8;

  /** Returns the lowest index at which a needle that lies within a range ends, or -1. */
  int findEnd(byte[] bytes, int from, int to);

  static Finder of(List<Needle> needles) {
    if (needles.stream().anyMatch(needle -> needle.length() == 0)) {
      return (bytes, from, to) -> from;
    }
    byte[] masks = needles.size() <= FEW ? null : ManyNeedles.commonMasks(needles);
    return masks == null ? new FewNeedles(needles) : new ManyNeedles(needles, masks);
  }
}
