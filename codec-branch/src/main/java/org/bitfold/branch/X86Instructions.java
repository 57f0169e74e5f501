package org.bitfold.branch;

import java.util.HexFormat;
import org.bitfold.codec.Words;
import org.bitfold.internal.recognise.Content.Processor;

/**
 * Finds two patterns in x86 code, without decoding it. A site's kind is its opcode.
 *
 * <pre>
 * E8 dd dd dd dd       call
 * 8D 05 dd dd dd dd    any opcode, then a byte 00xxx101: in 64-bit code, data at a distance
 * </pre>
 */
final class X86Instructions implements InstructionSet {
  private static final int CALL = 0xE8;
  private static final int MODE_MASK = 0xC7;
  private static final int RELATIVE_MODE = 0x05;
  private static final long ONES = 0x0101010101010101L;
  private static final long LOW_BITS = 0x7F * ONES;

  /** Multiplying by this moves the top bit of each byte into the top byte, in order. */
  private static final long GATHER = 0x0002040810204081L;

  @Override
  public Processor processor() {
    return Processor.X86;
  }

  @Override
  public int alignment() {
    return 1;
  }

  @Override
  public int findSites(
      byte[] code, int floor, int from, int stop, int limit, boolean[] wanted, int[] sites) {
    int end = Math.min(stop, limit - SITE_BYTES);
    int free = floor;
    int count = 0;
    for (int start = from; start < end; start += Long.SIZE) {
      for (long marks = marks(code, start, end); marks != 0; marks &= marks - 1) {
        // Whether a mark is a site is guesswork, so masks stand in for branches.
        int at = start + Long.numberOfTrailingZeros(marks);
        int opcode = at - (code[at] & 1);
        int isWanted = wanted[code[Math.max(opcode, floor)] & 0xFF] ? -1 : 0;
        int isSite = isWanted & ((free - opcode - 1) >> 31);
        sites[count] = at + 1;
        count -= isSite;
        free += (at + 1 + SITE_BYTES - free) & isSite;
      }
    }
    return count;
  }

  /**
   * Returns a bit for each of up to 64 bytes, set if it may come just before a site. A call's mark
   * is even, and is its opcode. The other marks are odd, and follow their opcodes.
   */
  private static long marks(byte[] code, int from, int end) {
    int length = Math.min(Long.SIZE, end - from);
    long marks = 0;
    for (int i = 0; i < length; i += Long.BYTES) {
      long word = Words.getLong(code, from + i, end);
      long topBits =
          zeros(word ^ eight(CALL)) | zeros((word & eight(MODE_MASK)) ^ eight(RELATIVE_MODE));
      marks |= ((topBits * GATHER) >>> 56) << i;
    }
    return marks;
  }

  private static long eight(int value) {
    return value * ONES;
  }

  /**
   * Sets the top bit of each zero byte. Adding 0x7F to a byte's low bits carries unless all are 0.
   */
  private static long zeros(long word) {
    return ~(((word & LOW_BITS) + LOW_BITS) | word | LOW_BITS);
  }

  @Override
  public int kind(byte[] code, int site) {
    return code[site - 1 - (code[site - 1] & 1)] & 0xFF;
  }

  @Override
  public int distance(int word, int kind) {
    return word;
  }

  @Override
  public int withDistance(int word, int kind, int distance) {
    return distance;
  }

  @Override
  public int distanceBits(int kind) {
    return Integer.SIZE;
  }

  @Override
  public int origin(int siteAddress, int kind) {
    return siteAddress + SITE_BYTES;
  }

  @Override
  public String name(int kind) {
    return kind == CALL ? "call" : "data, opcode " + HexFormat.of().toHexDigits((byte) kind);
  }
}
