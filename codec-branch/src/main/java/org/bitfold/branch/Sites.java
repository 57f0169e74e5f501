package org.bitfold.branch;

/**
 * Walks through the sites of wanted kinds whose instructions lie within a range. They are found a
 * batch at a time, since a search that stops at each one mispredicts a branch for each.
 *
 * <p>The caller may change a site's four bytes, which the search skips.
 */
final class Sites {
  /** The bytes of code in a batch. */
  private static final int STEP = 1 << 9;

  /**
   * Sites do not overlap, so a batch has at most one for every four bytes, and one at its edge. The
   * search may also store one candidate after them that it does not count.
   */
  private static final int MAX_FOUND = STEP / InstructionSet.SITE_BYTES + 2;

  static final int MEMORY = Integer.BYTES * MAX_FOUND;

  private final InstructionSet set;
  private final byte[] code;
  private final int to;
  private final boolean[] wanted;
  private final int[] found = new int[MAX_FOUND];
  private int count;
  private int taken;
  private int searched;

  /** No further instruction starts before this. */
  private int floor;

  Sites(InstructionSet set, byte[] code, int from, int to, boolean[] wanted) {
    this.set = set;
    this.code = code;
    this.to = to;
    this.wanted = wanted;
    searched = from;
    floor = from;
  }

  /** Returns the next site, or -1. */
  int next() {
    return taken < count || findMore() ? found[taken++] : -1;
  }

  private boolean findMore() {
    floor = count > 0 ? found[count - 1] + InstructionSet.SITE_BYTES : floor;
    count = 0;
    taken = 0;
    while (count == 0 && searched < to) {
      int stop = searched + Math.min(STEP, to - searched);
      count = set.findSites(code, floor, searched, stop, to, wanted, found);
      assert count < MAX_FOUND;
      searched = stop;
    }
    return count > 0;
  }
}
