package org.bitfold.lzw;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/**
 * The width of each code in a segment. It is either fixed, or just enough for the entries that the
 * dictionary has so far. A payload starts with this byte:
 *
 * <pre>
 *     7    6            0
 * | fixed |   max bits   |
 * </pre>
 */
record CodeWidths(int maxBits, boolean fixed) {
  static final int MIN_BITS = 9;
  static final int MAX_BITS = 24;
  private static final int FIXED_FLAG = 0x80;

  static CodeWidths read(Source payload) throws CorruptDataException {
    int header = payload.readByte();
    int bits = header & ~FIXED_FLAG;
    if (bits < MIN_BITS || bits > MAX_BITS) {
      throw new CorruptDataException("the code width is " + bits + ", expected 9 to 24");
    }
    return new CodeWidths(bits, header >= FIXED_FLAG);
  }

  void write(Sink payload) throws IOException {
    payload.writeByte(maxBits | (fixed ? FIXED_FLAG : 0));
  }

  int capacity() {
    return 1 << maxBits;
  }

  /** Returns the width of a segment's code number {@code index}, from 0. */
  int width(long index) {
    return fixed
        ? maxBits
        : Math.min(
            maxBits, Long.SIZE - Long.numberOfLeadingZeros(LzwDictionary.LITERALS - 1 + index));
  }

  /** Returns how many codes from number {@code index} on have the same width. */
  int run(long index) {
    int width = width(index);
    return width == maxBits
        ? Integer.MAX_VALUE
        : (int) ((1 << width) - LzwDictionary.LITERALS + 1 - index);
  }
}
