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
  private static final long TOP_BITS = ONES << 7;

  @Override
  public Processor processor() {
    return Processor.X86;
  }

  @Override
  public int alignment() {
    return 1;
  }

  @Override
  public int nextSite(byte[] code, int from, int to, boolean[] wanted) {
    int end = to - SITE_BYTES;
    for (int at = nextMark(code, from, end); at < end; at = nextMark(code, at + 1, end)) {
      int mark = code[at] & 0xFF;
      if (mark == CALL ? wanted[CALL] : at > from && wanted[code[at - 1] & 0xFF]) {
        return at + 1;
      }
    }
    return -1;
  }

  /** Returns the first byte that may come just before a site, or else {@code end} or more. */
  private static int nextMark(byte[] code, int from, int end) {
    int at = from;
    for (; at <= end - Long.BYTES; at += Long.BYTES) {
      long word = Words.getLong(code, at);
      long marks =
          zeros(word ^ eight(CALL)) | zeros((word & eight(MODE_MASK)) ^ eight(RELATIVE_MODE));
      if (marks != 0) {
        return at + Long.numberOfTrailingZeros(marks) / 8;
      }
    }
    while (at < end && (code[at] & 0xFF) != CALL && (code[at] & MODE_MASK) != RELATIVE_MODE) {
      at++;
    }
    return at;
  }

  private static long eight(int value) {
    return value * ONES;
  }

  /** Sets the top bit of the lowest zero byte. A borrow may set others, but only above that one. */
  private static long zeros(long word) {
    return (word - ONES) & ~word & TOP_BITS;
  }

  @Override
  public int kind(byte[] code, int site) {
    return (code[site - 1] & 0xFF) == CALL ? CALL : code[site - 2] & 0xFF;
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
