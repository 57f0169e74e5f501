package org.bitfold.internal.matching;

/**
 * The offsets of the last three sequences, which an offset symbol can repeat. The encoder and the
 * decoder hold them in locals during a loop, and keep them here in between.
 */
final class RecentOffsets {
  /** What all three are at the start of a block. */
  static final int INITIAL = 1;

  int last;
  int second;
  int third;

  void reset() {
    set(INITIAL, INITIAL, INITIAL);
  }

  void set(int last, int second, int third) {
    this.last = last;
    this.second = second;
    this.third = third;
  }
}
