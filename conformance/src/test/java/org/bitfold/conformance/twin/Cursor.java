package org.bitfold.conformance.twin;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.util.Arrays;

/** Reads the terms that docs/format/conventions.md defines. */
public final class Cursor {
  private final byte[] data;
  private final boolean strict;
  private int position;
  private int bitsTaken;

  public Cursor(byte[] data) {
    this(data, true);
  }

  private Cursor(byte[] data, boolean strict) {
    this.data = data;
    this.strict = strict;
  }

  /** Checks neither padding nor spare bytes, which the page leaves to the reader. */
  public static Cursor lenient(byte[] data) {
    return new Cursor(data, false);
  }

  /** Takes the next bytes as a cursor that is as strict as this one. */
  public Cursor slice(long count) {
    return new Cursor(bytes((int) Math.min(count, Integer.MAX_VALUE)), strict);
  }

  public int position() {
    return position;
  }

  public boolean atEnd() {
    return position == data.length;
  }

  public boolean isStrict() {
    return strict;
  }

  public void expectEnd(String what) {
    rejectIf(!atEnd(), "bytes are left in " + what);
  }

  /** Stricter than a reader need be, to hold the writer to no spare bytes. */
  public void expectNoSpareBytes(String what) {
    if (strict) {
      expectEnd(what);
    }
  }

  public int bit() {
    rejectIf(atEnd(), "the data ends early");
    int bit = (data[position] >> bitsTaken) & 1;
    if (++bitsTaken == 8) {
      bitsTaken = 0;
      position++;
    }
    return bit;
  }

  public int bits(int width) {
    return (int) wideBits(width);
  }

  public long wideBits(int width) {
    long field = 0;
    for (int i = 0; i < width; i++) {
      field |= (long) bit() << i;
    }
    return field;
  }

  /** Ends a series of bit fields. Stricter than a reader need be, to hold the writer to zeros. */
  public void skipPadding() {
    while (bitsTaken != 0) {
      rejectIf(bit() != 0 && strict, "padding is not zero");
    }
  }

  public int u8() {
    return bits(8);
  }

  public int u24() {
    return bits(24);
  }

  public long u32() {
    return Integer.toUnsignedLong(bits(32));
  }

  public long varint() {
    long value = 0;
    for (int i = 0; i < 9; i++) {
      value |= (long) bits(7) << (7 * i);
      if (bit() == 0) {
        return value;
      }
    }
    throw new InvalidDataException("a varint has more than 9 bytes");
  }

  public int varint(int min, int max, String what) {
    long value = varint();
    rejectIf(value < min || value > max, what + " is out of range");
    return (int) value;
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    do {
      text.append((char) bits(7));
    } while (bit() == 0);
    return text.toString();
  }

  public byte[] bytes(int count) {
    rejectIf(count > data.length - position, "the data ends early");
    position += count;
    return Arrays.copyOfRange(data, position - count, position);
  }
}
