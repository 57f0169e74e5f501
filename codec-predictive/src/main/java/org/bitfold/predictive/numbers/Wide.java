package org.bitfold.predictive.numbers;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.BitReader;
import org.bitfold.codec.BitWriter;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.BitCounts;
import org.bitfold.internal.entropy.Zigzag;

/** Writes and reads values of up to 64 bits. */
final class Wide {
  private Wide() {}

  /** Writes a count of bytes, and then the value in zigzag form, lowest byte first. */
  static void write(long value, Sink out) throws IOException {
    long folded = Zigzag.fold(value);
    int bytes = (bits(folded) + 7) / 8;
    out.writeByte(bytes);
    for (int i = 0; i < bytes; i++) {
      out.writeByte((int) (folded >>> (8 * i)));
    }
  }

  static long read(Source in) throws CorruptDataException {
    long folded = 0;
    for (int i = 0, bytes = in.readVarint("the size of a number", 0, Long.BYTES); i < bytes; i++) {
      folded |= (long) in.readByte() << (8 * i);
    }
    return Zigzag.unfold(folded);
  }

  static void writeBits(long value, int count, BitWriter out) throws IOException {
    out.write((int) value, Math.min(count, Integer.SIZE));
    if (count > Integer.SIZE) {
      out.write((int) (value >>> Integer.SIZE), count - Integer.SIZE);
    }
  }

  static long readBits(int count, BitReader in) throws CorruptDataException {
    long low = Integer.toUnsignedLong(in.read(Math.min(count, Integer.SIZE)));
    return count > Integer.SIZE
        ? low | ((long) in.read(count - Integer.SIZE) << Integer.SIZE)
        : low;
  }

  /** Returns the number of binary digits in an unsigned value. */
  static int bits(long value) {
    return Long.SIZE - BitCounts.leadingZeros(value);
  }
}
