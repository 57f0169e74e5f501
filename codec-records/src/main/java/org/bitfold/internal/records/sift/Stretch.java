package org.bitfold.internal.records.sift;

import java.util.ArrayList;
import java.util.List;

/**
 * The bytes of a needle that one value would have to supply. If the needle begins before the value,
 * the value must start with them, and if it goes on after the value, the value must end with them.
 */
record Stretch(int from, int to) {
  /** Returns the stretches from some states to wanted ones, as far as {@code reach} allows each. */
  static List<Stretch> all(long entering, long[] reach, long wanted) {
    List<Stretch> all = new ArrayList<>();
    for (long starts = entering; starts != 0; starts &= starts - 1) {
      int from = Long.numberOfTrailingZeros(starts);
      for (long ends = reach[from] & wanted; ends != 0; ends &= ends - 1) {
        all.add(new Stretch(from, Long.numberOfTrailingZeros(ends)));
      }
    }
    return all;
  }

  static int shortest(List<Stretch> stretches) {
    int shortest = Integer.MAX_VALUE;
    for (Stretch stretch : stretches) {
      shortest = Math.min(shortest, stretch.length());
    }
    return shortest;
  }

  int length() {
    return to - from;
  }

  boolean startsTheValue() {
    return from > 0;
  }

  boolean endsTheValue(Automaton needle) {
    return to < needle.length();
  }
}
