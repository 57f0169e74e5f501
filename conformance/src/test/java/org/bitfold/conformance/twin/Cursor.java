package org.bitfold.conformance.twin;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.util.Arrays;

/** Reads the terms that docs/format/conventions.md defines. */
final class Cursor {
  private final byte[] data;
  private final boolean strict;
  private int position;
  private int bitsTaken;

  Cursor(byte[] data) {
    this(data, true);
  }

  private Cursor(byte[] data, boolean strict) {
    this.data = data;
    this.strict = strict;
  }

  /** Checks neither padding nor spare bytes, which the page leaves to the reader. */
  static Cursor lenient(byte[] data) {
    return new Cursor(data, false);
  }

  /** Takes the next bytes as a cursor that is as strict as this one. */
  Cursor slice(long count) {
    return new Cursor(bytes((int) Math.min(count, Integer.MAX_VALUE)), strict);
  }

  int position() {
    return position;
  }

  boolean atEnd() {
    return position == data.length;
  }

  void expectEnd(String what) {
    rejectIf(!atEnd(), "bytes are left in " + what);
  }

  /** Stricter than a reader need be, to hold the writer to no spare bytes. */
  void expectNoSpareBytes(String what) {
    if (strict) {
      expectEnd(what);
    }
  }

  int bit() {
    rejectIf(atEnd(), "the data ends early");
    int bit = (data[position] >> bitsTaken) & 1;
    if (++bitsTaken == 8) {
      bitsTaken = 0;
      position++;
    }
    return bit;
  }

  int bits(int width) {
    return (int) wideBits(width);
  }

  long wideBits(int width) {
    long field = 0;
    for (int i = 0; i < width; i++) {
      field |= (long) bit() << i;
    }
    return field;
  }

  /** Ends a series of bit fields. Stricter than a reader need be, to hold the writer to zeros. */
  void skipPadding() {
    while (bitsTaken != 0) {
      rejectIf(bit() != 0 && strict, "padding is not zero");
    }
  }

  int u8() {
    return bits(8);
  }

  int u24() {
    return bits(24);
  }

  long u32() {
    return Integer.toUnsignedLong(bits(32));
  }

  long varint() {
    long value = 0;
    for (int i = 0; i < 9; i++) {
      value |= (long) bits(7) << (7 * i);
      if (bit() == 0) {
        return value;
      }
    }
    throw new InvalidDataException("a varint has more than 9 bytes");
  }

  int varint(int min, int max, String what) {
    long value = varint();
    rejectIf(value < min || value > max, what + " is out of range");
    return (int) value;
  }

  String text() {
    StringBuilder text = new StringBuilder();
    do {
      text.append((char) bits(7));
    } while (bit() == 0);
    return text.toString();
  }

  byte[] bytes(int count) {
    rejectIf(count > data.length - position, "the data ends early");
    position += count;
    return Arrays.copyOfRange(data, position - count, position);
  }
}
