package org.bitfold.bundle.twin;

import static org.bitfold.bundle.twin.InvalidDataException.rejectIf;

import java.util.Arrays;

/** Reads the terms that docs/format.md defines at its top. */
final class Cursor {
  private final byte[] data;
  private int position;
  private int bitsTaken;

  Cursor(byte[] data) {
    this.data = data;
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
    int field = 0;
    for (int i = 0; i < width; i++) {
      field |= bit() << i;
    }
    return field;
  }

  /** Ends a series of bit fields. Stricter than a reader need be, to hold the writer to zeros. */
  void skipPadding() {
    while (bitsTaken != 0) {
      rejectIf(bit() != 0, "padding is not zero");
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
