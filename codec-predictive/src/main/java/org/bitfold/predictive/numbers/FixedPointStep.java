package org.bitfold.predictive.numbers;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.BitReader;
import org.bitfold.codec.BitWriter;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.jspecify.annotations.Nullable;

/**
 * Writes floats in one common unit, so that they can be predicted like integers. A float smaller
 * than the largest has more digits than that unit holds, and those are plain bits. With three
 * digits and a unit of 1, the float 101 stays 101, and 10.1 becomes 10 with the plain bit 1.
 *
 * <pre>
 * bit size - 1    the bits between    the low {@code fraction} bits
 *     sign        exponent            fraction, after an implied 1
 * </pre>
 *
 * <p>A float that has no such form, such as zero or NaN, gets the whole number 0, and goes to a
 * column of exceptions.
 *
 * @param size the bits in a float: its sign, exponent and fraction
 * @param fraction the bits in its fraction
 * @param digits how many of its digits may be other than zero, counting the implied 1
 * @param top the exponent of floats that keep all their digits in the whole number
 */
record FixedPointStep(int size, int fraction, int digits, int top) implements FloatForm {
  private static final int MAX_EXPONENT_BITS = 15;

  /** An exponent this far above the sample's is a filler such as 1e20, not a measurement. */
  private static final int OUTLIER = 8;

  /** Floats that have a whole number must outnumber those too small for one by more than this. */
  private static final int MIN_NEAR_TO_FAR = 3;

  /** Returns the form that fits a sample, or null if it does not look like such floats. */
  static @Nullable FixedPointStep of(Column sample, int size, int fraction) {
    FixedPointStep any = new FixedPointStep(size, fraction, fraction + 1, 0);
    int infinite = any.exponent(-1L);
    int top = 0;
    long allBits = 1L << fraction;
    for (int i = 0; i < sample.count(); i++) {
      int exponent = any.exponent(sample.get(i));
      top = exponent < infinite ? Math.max(top, exponent) : top;
      allBits |= exponent < infinite ? sample.get(i) : 0;
    }
    int near = 0;
    int far = 0;
    for (int i = 0; i < sample.count(); i++) {
      int exponent = any.exponent(sample.get(i));
      near += exponent > 0 && exponent <= top && top - exponent <= fraction ? 1 : 0;
      far += exponent > 0 && top - exponent > fraction ? 1 : 0;
    }
    return near <= MIN_NEAR_TO_FAR * far
        ? null
        : new FixedPointStep(
            size, fraction, fraction + 1 - Long.numberOfTrailingZeros(allBits), top);
  }

  /** Returns this form with room for a column's largest floats, and so many more plain bits. */
  FixedPointStep fit(Column column, int morePlainBits) {
    int limit = Math.min(top + OUTLIER, exponent(-1L) - 1);
    int highest = top;
    for (int i = 0; i < column.count(); i++) {
      int exponent = exponent(column.get(i));
      highest = exponent > highest && exponent <= limit ? exponent : highest;
    }
    return new FixedPointStep(
        size, fraction, digits, Math.min(exponent(-1L), highest + morePlainBits));
  }

  private int exponent(long bits) {
    return (int) (bits >>> fraction) & ((1 << (size - 1 - fraction)) - 1);
  }

  /** Returns the digits, from the implied 1 on. */
  private long significand(long bits) {
    return ((bits & ((1L << fraction) - 1)) | (1L << fraction)) >>> (fraction + 1 - digits);
  }

  @Override
  public long whole(long bits) {
    int plain = top - exponent(bits);
    long unusedDigits = bits & ((1L << (fraction + 1 - digits)) - 1);
    if (plain < 0 || plain >= digits || unusedDigits != 0 || exponent(bits) == 0) {
      return 0;
    }
    // The sign is -1 for a negative float and otherwise 0, and (x ^ -1) + 1 is -x.
    long sign = bits << (Long.SIZE - size) >> (Long.SIZE - 1);
    return ((significand(bits) >>> plain) ^ sign) - sign;
  }

  @Override
  public double restCost(Column sample, Costs costs) {
    long bits = 0;
    for (int i = 0; i < sample.count(); i++) {
      long value = sample.get(i);
      bits += whole(value) != 0 ? top - exponent(value) : value == 0 ? 0 : size;
    }
    return (double) bits / sample.count();
  }

  /** Writes the step, leaves the whole numbers in the column, and returns the exceptions. */
  @Override
  public Column write(Column column, ColumnWriter writer) throws IOException {
    Sink out = writer.begin(Step.FIXED_POINT);
    for (int parameter : new int[] {size, fraction, digits, top}) {
      out.writeVarint(parameter);
    }
    // Room for the size of the plain bits, which is filled in below.
    out.writeInt(0);
    int bitsStart = out.position();
    BitWriter plain = new BitWriter(out);
    Column exceptions = writer.spare(column.count());
    int count = 0;
    long[] values = column.values();
    for (int at = column.from(); at < column.to(); at++) {
      long bits = values[at];
      values[at] = whole(bits);
      if (values[at] == 0) {
        exceptions.values()[count++] = bits;
      } else {
        Wide.writeBits(significand(bits), top - exponent(bits), plain);
      }
    }
    plain.finish();
    Words.putInt(out.reserve(0), bitsStart - Integer.BYTES, out.position() - bitsStart);
    return exceptions.first(count);
  }

  static void read(Source in, Column column, ColumnReader reader) throws IOException {
    int size = in.readVarint("the size of a float", 8, Long.SIZE);
    int fraction =
        in.readVarint(
            "the size of a fraction", Math.max(1, size - 1 - MAX_EXPONENT_BITS), size - 2);
    int digits = in.readVarint("the digits of a float", 1, fraction + 1);
    int top = in.readVarint("the top exponent", 0, (1 << (size - 1 - fraction)) - 1);
    BitReader plain = new BitReader(in.readSlice(in.readInt()));
    reader.read(in, column);
    int zeros = 0;
    for (int i = 0; i < column.count(); i++) {
      zeros += column.get(i) == 0 ? 1 : 0;
    }
    Column exceptions = reader.spare(zeros);
    reader.read(in, exceptions);
    FixedPointStep form = new FixedPointStep(size, fraction, digits, top);
    long[] values = column.values();
    for (int at = column.from(), next = 0; at < column.to(); at++) {
      values[at] = values[at] == 0 ? exceptions.get(next++) : form.restore(values[at], plain);
    }
  }

  private long restore(long whole, BitReader in) throws CorruptDataException {
    int plain = digits - Wide.bits(Math.abs(whole));
    if (plain < 0 || plain > top) {
      throw new CorruptDataException("the whole number " + whole + " stands for no float");
    }
    long significand = (Math.abs(whole) << plain) | Wide.readBits(plain, in);
    return (whole >>> (Long.SIZE - 1) << (size - 1))
        | ((long) (top - plain) << fraction)
        | ((significand << (fraction + 1 - digits)) & ((1L << fraction) - 1));
  }
}
