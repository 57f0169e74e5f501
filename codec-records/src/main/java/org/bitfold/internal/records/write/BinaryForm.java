package org.bitfold.internal.records.write;

import org.bitfold.codec.Words;
import org.bitfold.internal.records.format.Binary;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.format.Tag;

/** Integers or doubles as bytes, as a database holds them. */
record BinaryForm(Binary binary) implements NumberForm {
  /** Eight bytes are taken for a double if its exponent is at most this far from 0. */
  private static final int USUAL_EXPONENT = 128;

  static final BinaryForm VARINT = new BinaryForm(new Binary(Binary.SEVEN_BITS, 0));

  /** Returns the form that a sample of integers and doubles suggests. */
  static BinaryForm guess(byte[] bytes, Longs sample) {
    int empty = 0;
    int minWidth = Binary.MAX_WIDTH;
    boolean doubles = false;
    for (int i = 0; i < sample.count(); i++) {
      int width = Span.length(sample.get(i));
      empty += width == 0 ? 1 : 0;
      minWidth = width == 0 ? minWidth : Math.min(minWidth, width);
      doubles |= width == Binary.MAX_WIDTH && isUsualDouble(bytes, sample.get(i));
    }
    // A few empty values are better off as exceptions than as zeros among the other numbers.
    int least = empty * TextSample.TEXTS_PER_EXCEPTION > sample.count() ? 0 : 1;
    int manner = doubles ? Binary.DOUBLE : Binary.INTEGER;
    BinaryForm shortest = new BinaryForm(new Binary(manner, least));
    byte[] printed = new byte[Binary.MAX_WIDTH];
    for (int i = 0; i < sample.count(); i++) {
      if (Span.length(sample.get(i)) == minWidth
          && shortest.parse(bytes, sample.get(i), printed) == MISFIT) {
        return new BinaryForm(new Binary(manner, minWidth));
      }
    }
    return shortest;
  }

  private static boolean isUsualDouble(byte[] bytes, long text) {
    long bits = Long.reverseBytes(Words.getLong(bytes, Span.start(text)));
    return Math.abs(Math.getExponent(Double.longBitsToDouble(bits))) <= USUAL_EXPONENT;
  }

  /** Returns the same form, in which the empty value is 0. */
  BinaryForm withEmpty() {
    return new BinaryForm(new Binary(binary.manner(), 0));
  }

  @Override
  public void parse(byte[] bytes, Longs texts, Longs numbers) {
    byte[] printed = new byte[Binary.MAX_WIDTH];
    for (int i = 0; i < texts.count(); i++) {
      numbers.set(i, parse(bytes, texts.get(i), printed));
    }
  }

  private long parse(byte[] bytes, long text, byte[] printed) {
    int width = Span.length(text);
    if (width > Binary.MAX_WIDTH) {
      return MISFIT;
    }
    long number = binary.parse(bytes, Span.start(text), width);
    return binary.print(number, printed, 0) == width
            && Lanes.head(printed, 0, width) == Lanes.head(bytes, Span.start(text), width)
        ? number
        : MISFIT;
  }

  @Override
  public boolean givesDoubles() {
    return binary.manner() == Binary.DOUBLE;
  }

  @Override
  public String description() {
    return givesDoubles() ? "binary doubles" : "binary integers";
  }

  @Override
  public void begin(byte[] bytes, Longs texts, FrameOutput out, Pool pool) {
    out.begin(Tag.BINARY, texts);
    out.writeByte(binary.manner());
    out.writeByte(binary.minWidth());
  }
}
