package org.bitfold.codec.insight;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.bitfold.internal.search.Finder;

/** The needles of a search, of which a line must hold one. It is immutable. */
public final class Needles {
  private final List<Needle> needles;
  private final Finder finder;

  /** The most bytes that a needle which lies across a point can have on one side of it. */
  private final int overhang;

  private Needles(List<Needle> needles) {
    this.needles = needles;
    finder = Finder.of(needles);
    overhang = needles.stream().mapToInt(Needle::length).reduce(1, Math::max) - 1;
  }

  /** Returns these needles, made ready to be found. */
  public static Needles of(List<Needle> needles) {
    return new Needles(List.copyOf(needles));
  }

  /** Returns the needles, in the order in which they were given. */
  public List<Needle> list() {
    return needles;
  }

  /** Returns the lowest index at which a needle that lies within a range ends, or -1. */
  public int findEnd(byte[] bytes, int from, int to) {
    Objects.checkFromToIndex(from, to, bytes.length);
    return finder.findEnd(bytes, from, to);
  }

  /**
   * Returns whether a needle may lie across a point, of which only the nearest bytes are known.
   *
   * @param before any number of the bytes just before the point
   * @param after any number of the bytes just after it
   */
  public boolean mayStraddle(byte[] before, byte[] after) {
    if (needles.size() > Finder.FEW && before.length >= overhang && after.length >= overhang) {
      // This takes no longer for many needles. It also finds one that only lies near the point.
      byte[] both = Arrays.copyOfRange(before, before.length - overhang, before.length + overhang);
      System.arraycopy(after, 0, both, overhang, overhang);
      return finder.findEnd(both, 0, both.length) >= 0;
    }
    for (Needle needle : needles) {
      for (int split = 1; split < needle.length(); split++) {
        if (agrees(needle, before, split - before.length) && agrees(needle, after, split)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Lays some bytes over a needle from an index on, and compares where the two overlap. */
  private static boolean agrees(Needle needle, byte[] known, int index) {
    for (int i = Math.max(0, index); i < Math.min(needle.length(), index + known.length); i++) {
      if (!needle.matches(i, known[i - index])) {
        return false;
      }
    }
    return true;
  }
}
