package org.bitfold.internal.records.write;

import org.bitfold.codec.Words;
import org.bitfold.internal.records.format.Binary;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.format.Tag;

/**
 * Integers or doubles as bytes, as a database holds them.
 *
 * @param takesWords whether bytes that spell a word are a number too, and not a text such as NA
 */
record BinaryForm(Binary binary, boolean takesWords) implements NumberForm {
  /** Eight bytes are taken for a double if its exponent is at most this far from 0. */
  private static final int USUAL_EXPONENT = 128;

  static final BinaryForm VARINT = new BinaryForm(new Binary(Binary.SEVEN_BITS, 0), true);

  /** Returns the form that a sample of integers and doubles suggests. */
  static BinaryForm guess(byte[] bytes, Longs sample) {
    int empty = 0;
    int minWidth = Binary.MAX_WIDTH;
    boolean doubles = false;
    boolean takesWords = false;
    for (int i = 0; i < sample.count(); i++) {
      int width = Span.length(sample.get(i));
      empty += width == 0 ? 1 : 0;
      minWidth = width == 0 ? minWidth : Math.min(minWidth, width);
      takesWords |= isAsLargeAsAWord(bytes, sample.get(i)) && !isWord(bytes, sample.get(i));
      doubles |= width == Binary.MAX_WIDTH && isUsualDouble(bytes, sample.get(i));
    }
    // A few empty values are better off as exceptions than as zeros among the other numbers.
    int least = empty * TextSample.TEXTS_PER_EXCEPTION > sample.count() ? 0 : 1;
    int manner = doubles ? Binary.DOUBLE : Binary.INTEGER;
    BinaryForm shortest = new BinaryForm(new Binary(manner, least), true);

    for (int i = 0; i < sample.count(); i++) {
      if (Span.length(sample.get(i)) == minWidth
          && shortest.parse(bytes, sample.get(i)) == MISFIT) {
        return new BinaryForm(new Binary(manner, minWidth), takesWords);
      }
    }
    return new BinaryForm(shortest.binary, takesWords);
  }

  private static boolean isAsLargeAsAWord(byte[] bytes, long text) {
    return Span.length(text) > 1
        && Span.length(text) < Binary.MAX_WIDTH
        && bytes[Span.start(text)] >= 'A';
  }

  private static boolean isWord(byte[] bytes, long text) {
    return isAsLargeAsAWord(bytes, text) && bytes[Span.end(text) - 1] >= 'A';
  }

  private static boolean isUsualDouble(byte[] bytes, long text) {
    long bits = Long.reverseBytes(Words.getLong(bytes, Span.start(text)));
    return Math.abs(Math.getExponent(Double.longBitsToDouble(bits))) <= USUAL_EXPONENT;
  }

  /** Returns a form with fewer misfits: a word is a number, and the empty value is 0. */
  BinaryForm lenient() {
    return new BinaryForm(new Binary(binary.manner(), 0), true);
  }

  @Override
  public void parse(byte[] bytes, Longs texts, Longs numbers) {

    for (int i = 0; i < texts.count(); i++) {
      numbers.set(i, parse(bytes, texts.get(i)));
    }
  }

  private long parse(byte[] bytes, long text) {
    int width = Span.length(text);
    if (width > Binary.MAX_WIDTH || (!takesWords && isWord(bytes, text))) {
      return MISFIT;
    }
    long word = Lanes.head(bytes, Span.start(text), width);
    long number = binary.number(word, width);
    return binary.width(number) == width && binary.word(number, width) == word ? number : MISFIT;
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
