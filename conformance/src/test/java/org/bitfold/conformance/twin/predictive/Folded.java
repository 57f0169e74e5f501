package org.bitfold.conformance.twin.predictive;

import org.bitfold.conformance.twin.Cursor;

/** Signed numbers as the {@code predictive} payload stores them. */
final class Folded {
  private Folded() {}

  static int unfold(int folded) {
    return (folded & 1) == 0 ? folded >>> 1 : -(folded >>> 1) - 1;
  }

  static int signed(Cursor in) {
    return unfold((int) in.varint());
  }
}
