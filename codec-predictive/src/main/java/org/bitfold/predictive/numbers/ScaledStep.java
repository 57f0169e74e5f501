package org.bitfold.predictive.numbers;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;

/**
 * Writes floats as whole numbers k, each standing for {@code k * factor / divisor}. The price 19.99
 * is 1999 / 100, and sound that once had 16 bits is k / 32768. A second column corrects the bits of
 * every float that this misses, so any float can be written.
 *
 * @param bytes 4 or 8
 */
record ScaledStep(int bytes, double factor, double divisor) implements FloatForm {
  /** A float that scales to this or more gets the whole number 0, and is left to its correction. */
  private static final double MAX_WHOLE = 0x1p62;

  static double toDouble(long bits, int bytes) {
    return bytes == Float.BYTES ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
  }

  @Override
  public long whole(long bits) {
    double scaled = toDouble(bits, bytes) * divisor / factor;
    return Math.abs(scaled) < MAX_WHOLE ? (long) Math.rint(scaled) : 0;
  }

  /** Returns the bits that a whole number stands for, with their sign extended. */
  long floatBits(long whole) {
    double value = whole * factor / divisor;
    return bytes == Float.BYTES
        ? Float.floatToIntBits((float) value)
        : Double.doubleToLongBits(value);
  }

  long correction(long bits) {
    return (bytes == Float.BYTES ? (int) bits : bits) - floatBits(whole(bits));
  }

  @Override
  public double restCost(Column sample, Costs costs) {
    return costs.ofValues(costs.map(sample, this::correction));
  }

  /** Writes the step, leaves the whole numbers in the column, and returns the corrections. */
  @Override
  public Column write(Column column, ColumnWriter writer) throws IOException {
    Sink out = writer.begin(Step.SCALED);
    out.writeByte(bytes);
    for (double number : new double[] {factor, divisor}) {
      out.writeInt((int) Double.doubleToLongBits(number));
      out.writeInt((int) (Double.doubleToLongBits(number) >>> Integer.SIZE));
    }
    Column corrections = writer.spare(column.count());
    long[] values = column.values();
    for (int i = 0, at = column.from(); at < column.to(); i++, at++) {
      long bits = bytes == Float.BYTES ? (int) values[at] : values[at];
      values[at] = whole(bits);
      corrections.values()[i] = bits - floatBits(values[at]);
    }
    return corrections;
  }

  static void read(Source in, Column column, ColumnReader reader) throws IOException {
    int bytes = in.readByte();
    if (bytes != Float.BYTES && bytes != Double.BYTES) {
      throw new CorruptDataException("a scaled float has " + bytes + " bytes, expected 4 or 8");
    }
    ScaledStep scaled = new ScaledStep(bytes, readDouble(in), readDouble(in));
    Column corrections = reader.spare(column.count());
    reader.read(in, column);
    reader.read(in, corrections);
    long[] values = column.values();
    for (int i = 0, at = column.from(); at < column.to(); i++, at++) {
      values[at] = scaled.floatBits(values[at]) + corrections.get(i);
    }
  }

  private static double readDouble(Source in) throws CorruptDataException {
    return Double.longBitsToDouble(
        Words.getLong(in.array(), in.readSlice(Double.BYTES).position()));
  }
}
