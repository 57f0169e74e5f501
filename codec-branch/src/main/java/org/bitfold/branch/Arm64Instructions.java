package org.bitfold.branch;

import org.bitfold.codec.Words;
import org.bitfold.internal.recognise.Content.Processor;

/**
 * Finds two instructions in ARM64 code. Each is four bytes, which are its site.
 *
 * <pre>
 * BL    100101 dddddddddddddddddddddddddd      a call; the distance counts instructions
 * ADRP  1 ll 10000 hhhhhhhhhhhhhhhhhhh rrrrr   a page of data; the distance, h then l, counts 4 KiB
 * </pre>
 */
final class Arm64Instructions implements InstructionSet {
  private static final int BL = 0;
  private static final int ADRP = 1;
  private static final int BL_BITS = 26;
  private static final int BL_OPCODE = 0b100101;
  private static final int ADRP_BITS = 21;
  private static final int ADRP_MASK = 0x9F000000;
  private static final int ADRP_OPCODE = 0x90000000;
  private static final int LOW_SHIFT = 29;
  private static final int LOW_BITS = 2;
  private static final int LOW_MASK = (1 << LOW_BITS) - 1;
  private static final int HIGH_SHIFT = 5;
  private static final int HIGH_MASK = (1 << (ADRP_BITS - LOW_BITS)) - 1;

  // The units of the two distances, as powers of two.
  private static final int INSTRUCTION_BITS = 2;
  private static final int PAGE_BITS = 12;

  @Override
  public Processor processor() {
    return Processor.ARM64;
  }

  @Override
  public int alignment() {
    return SITE_BYTES;
  }

  @Override
  public int findSites(
      byte[] code, int floor, int from, int stop, int limit, boolean[] wanted, int[] sites) {
    int count = 0;
    for (int at = from; at <= stop - SITE_BYTES; at += SITE_BYTES) {
      int word = Words.getInt(code, at);
      if (word >>> BL_BITS == BL_OPCODE
          ? wanted[BL]
          : (word & ADRP_MASK) == ADRP_OPCODE && wanted[ADRP]) {
        sites[count++] = at;
      }
    }
    return count;
  }

  @Override
  public int kind(byte[] code, int site) {
    return Words.getInt(code, site) >>> BL_BITS == BL_OPCODE ? BL : ADRP;
  }

  @Override
  public int distance(int word, int kind) {
    return kind == BL
        ? Stretch.signExtend(word, BL_BITS)
        : Stretch.signExtend(
            ((word >>> HIGH_SHIFT) << LOW_BITS) | ((word >>> LOW_SHIFT) & LOW_MASK), ADRP_BITS);
  }

  @Override
  public int withDistance(int word, int kind, int distance) {
    if (kind == BL) {
      return (BL_OPCODE << BL_BITS) | (distance & ((1 << BL_BITS) - 1));
    }
    int kept = word & ~((LOW_MASK << LOW_SHIFT) | (HIGH_MASK << HIGH_SHIFT));
    return kept
        | ((distance & LOW_MASK) << LOW_SHIFT)
        | (((distance >> LOW_BITS) & HIGH_MASK) << HIGH_SHIFT);
  }

  @Override
  public int distanceBits(int kind) {
    return kind == BL ? BL_BITS : ADRP_BITS;
  }

  @Override
  public int origin(int siteAddress, int kind) {
    return siteAddress >>> (kind == BL ? INSTRUCTION_BITS : PAGE_BITS);
  }

  @Override
  public String name(int kind) {
    return kind == BL ? "call" : "page of data";
  }
}
