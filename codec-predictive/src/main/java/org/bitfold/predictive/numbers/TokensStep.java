package org.bitfold.predictive.numbers;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.BitReader;
import org.bitfold.codec.BitWriter;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/**
 * The last step: each value's distance from a centre, as a prefix-coded token and plain bits.
 *
 * <p>A token is like a tiny floating-point number: a sign, the distance's size in bits, and its
 * first few digits. With a precision of 2, the distance 45, or 101101, has the token for "six
 * digits, starting 101", and the plain bits 101.
 *
 * <pre>
 * bits 7..1                                                        0
 *      (number of plain bits &lt;&lt; precision) + the leading digits    sign
 * </pre>
 */
final class TokensStep {
  private static final int MAX_PRECISION = 6;

  /** A token's lowest bit is its sign, which leaves this many classes of distance. */
  private static final int CLASSES = 128;

  // A column may use MIN_CLASSES, and one more for every VALUES_PER_CLASS values. The code table
  // for more classes would cost more than it saves.
  private static final int MIN_CLASSES = 16;
  private static final int VALUES_PER_CLASS = 8;

  private static final int SIGN_SHIFT = Long.SIZE - 1;

  private TokensStep() {}

  /** Returns the distance without its sign: -1 is 0, and -2 is 1. */
  static long magnitude(long distance) {
    return distance ^ (distance >> SIGN_SHIFT);
  }

  static int plainBits(long magnitude, int precision) {
    return Math.max(0, Wide.bits(magnitude) - precision - 1);
  }

  static int token(long distance, int precision) {
    long magnitude = magnitude(distance);
    int plain = plainBits(magnitude, precision);
    return (((plain << precision) + (int) (magnitude >>> plain)) << 1)
        | (int) (distance >>> SIGN_SHIFT);
  }

  static void write(Column column, long median, ColumnWriter writer) throws IOException {
    long min = column.min();
    long max = column.max();
    // From the middle of a narrow range, every value has a token of its own.
    boolean narrow = Long.compareUnsigned(max - min, 2 * CLASSES) < 0;
    long centre = narrow ? min + (max - min + 1) / 2 : median;
    long[] values = column.values();
    long all = 0;
    for (int at = column.from(); at < column.to(); at++) {
      values[at] -= centre;
      all |= magnitude(values[at]);
    }
    int precision = MAX_PRECISION;
    int classes =
        narrow ? CLASSES : Math.min(CLASSES, MIN_CLASSES + column.count() / VALUES_PER_CLASS);
    while (precision > 1 && token(all, precision) >= 2 * classes) {
      precision--;
    }
    Sink out = writer.begin(Step.TOKENS);
    Wide.write(centre, out);
    out.writeVarint(precision);
    byte[] tokens = writer.bytes(column.count());
    for (int i = 0; i < column.count(); i++) {
      tokens[i] = (byte) token(column.get(i), precision);
    }
    writer.prefix().encode(tokens, 0, column.count(), out);
    if (plainBits(all, precision) > 0) {
      BitWriter bits = new BitWriter(out);
      for (int at = column.from(); at < column.to(); at++) {
        long magnitude = magnitude(values[at]);
        Wide.writeBits(magnitude, plainBits(magnitude, precision), bits);
      }
      bits.finish();
    }
  }

  static void read(Source in, Column column, ColumnReader reader) throws CorruptDataException {
    long centre = Wide.read(in);
    int precision = in.readVarint("the precision of tokens", 1, MAX_PRECISION);
    byte[] tokens = reader.bytes(column.count());
    reader.prefix().decode(in, tokens, 0, column.count());
    BitReader bits = new BitReader(in);
    long[] values = column.values();
    for (int i = 0, at = column.from(); at < column.to(); i++, at++) {
      int size = (tokens[i] & 0xFF) >>> 1;
      int plain = Math.max(0, (size >>> precision) - 1);
      long magnitude = ((long) (size - (plain << precision)) << plain) | Wide.readBits(plain, bits);
      // A set sign bit inverts the magnitude, which undoes magnitude().
      values[at] = centre + (magnitude ^ -(tokens[i] & 1));
    }
  }
}
