package org.bitfold.internal.search;

import java.util.BitSet;
import org.bitfold.Search;
import org.bitfold.codec.insight.Needles;

/**
 * Which lines a search wants.
 *
 * @param before the lines of context before each selected line
 * @param after the lines of context after it
 */
public record Query(
    Needles needles, Search.Filter filter, boolean inverted, int before, int after) {
  /** Returns whether a line may be selected although no needle lies in it, or in a part of it. */
  boolean wantsAnyLine() {
    return inverted || needles.findEnd(new byte[0], 0, 0) == 0;
  }

  /** Returns whether a part of a line gives a reason to test the whole. */
  boolean isAlertedBy(byte[] bytes, int from, int to) {
    return inverted || needles.findEnd(bytes, from, to) >= 0;
  }

  boolean selects(byte[] line) {
    int length = line.length;
    return inverted != (needles.findEnd(line, 0, length) >= 0 && filter.test(line, 0, length));
  }

  /** Sets the bits of all selected lines in a range of whole lines, their line feeds included. */
  void mark(byte[] bytes, int from, int to, BitSet selected) {
    for (int at = from; at < to; ) {
      int found = needles.findEnd(bytes, at, to);
      if (found < 0) {
        break;
      }
      int start = Math.max(at, LineFeeds.last(bytes, at, found) + 1);
      at = LineFeeds.first(bytes, found, to) + 1;
      if (filter.test(bytes, start, at - 1)) {
        selected.set(start, at);
      }
    }
    if (inverted) {
      selected.flip(from, to);
    }
  }
}
