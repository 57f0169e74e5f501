package org.bitfold.branch;

import org.bitfold.internal.recognise.Content.Processor;

/**
 * Where one processor's instructions hold a distance to their target. A <i>site</i> is the index of
 * the four bytes that hold one, and its <i>kind</i> is a number under 256 that names the
 * instruction.
 */
interface InstructionSet {
  int KINDS = 256;
  int SITE_BYTES = Integer.BYTES;

  Processor processor();

  /** Returns what the address of an instruction is a multiple of. */
  int alignment();

  /**
   * Stores the sites of wanted kinds in a part of the code, and returns their number. It may also
   * overwrite the element after those.
   *
   * @param floor where the first instruction may start
   * @param from where the part starts, which is aligned
   * @param stop where the part ends
   * @param limit where the last instruction must end
   */
  int findSites(
      byte[] code, int floor, int from, int stop, int limit, boolean[] wanted, int[] sites);

  int kind(byte[] code, int site);

  /** Returns the signed distance in a site's bytes. */
  int distance(int word, int kind);

  int withDistance(int word, int kind, int distance);

  /** Returns the bits in the distance. */
  int distanceBits(int kind);

  /** Returns the place that the distance counts from, in the distance's own unit. */
  int origin(int siteAddress, int kind);

  String name(int kind);
}
