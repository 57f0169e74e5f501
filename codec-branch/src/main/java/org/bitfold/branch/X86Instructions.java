package org.bitfold.branch;

import java.util.HexFormat;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.BitCounts;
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

  // The ModRM byte after an opcode. Mod 00 with r/m 101 is an address relative to the next
  // instruction.
  //
  //   bits 7..6    5..3        2..0
  //        mod     register    r/m
  private static final int MODE_MASK = 0xC7;
  private static final int RELATIVE_MODE = 0x05;

  /** Multiplying a byte by this copies it into all eight bytes of a word. */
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
        int at = start + BitCounts.trailingZeros(marks);
        // A call's mark is its opcode, and is even. A ModRM byte is odd, and follows its opcode.
        int opcode = at - (code[at] & 1);
        // Branches here would often be mispredicted, so these are masks: -1 for yes, 0 for no. A
        // site needs an opcode at or after free, which is the end of the previous site.
        int isWanted = wanted[code[Math.max(opcode, floor)] & 0xFF] ? -1 : 0;
        int isSite = isWanted & ((free - opcode - 1) >> (Integer.SIZE - 1));
        // Every mark is stored, but only a site is counted. Sites leaves room for one more.
        sites[count] = at + 1;
        count -= isSite;
        free += (at + 1 + SITE_BYTES - free) & isSite;
      }
    }
    return count;
  }

  /**
   * Returns a bit for each of up to 64 bytes, set if the byte is a call's opcode or a relative
   * ModRM byte. Bytes past the end are loaded as zeros, which are neither.
   */
  private static long marks(byte[] code, int from, int end) {
    int length = Math.min(Long.SIZE, end - from);
    long marks = 0;
    for (int i = 0; i < length; i += Long.BYTES) {
      long word = Words.getLong(code, from + i, end);
      long topBits =
          zeros(word ^ eight(CALL)) | zeros((word & eight(MODE_MASK)) ^ eight(RELATIVE_MODE));
      marks |= ((topBits * GATHER) >>> (Long.SIZE - Byte.SIZE)) << i;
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
