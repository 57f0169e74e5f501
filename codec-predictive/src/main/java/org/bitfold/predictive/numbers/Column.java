package org.bitfold.predictive.numbers;

import org.bitfold.codec.Words;
import org.bitfold.internal.recognise.Content.Field;

/** A range of an array of 64-bit integers. Writing a column overwrites its values. */
@SuppressWarnings("ArrayRecordComponent") // It is a view of the coder's buffer.
record Column(long[] values, int from, int to) {
  /** The most values in a column, and so the most records in a table. */
  static final int MAX_COUNT = 1 << 17;

  int count() {
    return to - from;
  }

  long get(int index) {
    return values[from + index];
  }

  Column first(int count) {
    return new Column(values, from, from + count);
  }

  Column after(int count) {
    return new Column(values, from + count, to);
  }

  boolean isConstant() {
    int at = from;
    while (at < to && values[at] == values[from]) {
      at++;
    }
    return at == to;
  }

  long min() {
    long min = Long.MAX_VALUE;
    for (int at = from; at < to; at++) {
      min = values[at] < min ? values[at] : min;
    }
    return min;
  }

  long max() {
    long max = Long.MIN_VALUE;
    for (int at = from; at < to; at++) {
      max = values[at] > max ? values[at] : max;
    }
    return max;
  }

  /** Sign-extends or zero-extends the low bytes of each value. */
  void extend(int bytes, boolean signed) {
    int unused = Long.SIZE - 8 * bytes;
    for (int at = from; at < to; at++) {
      values[at] = signed ? values[at] << unused >> unused : values[at] << unused >>> unused;
    }
  }

  /** Sets the values to one field of consecutive records. */
  void load(byte[] bytes, int start, int stride, Field field) {
    assert start + (count() - 1L) * stride + field.bytes() <= bytes.length;
    for (int i = from, at = start; i < to; i++, at += stride) {
      values[i] = value(bytes, at, field);
    }
  }

  /**
   * Returns a field's value, without a sign. It loads a whole word and shifts out the bytes after
   * the field. The load stops at the array's end, so only the field itself must lie within the
   * array.
   */
  static long value(byte[] bytes, int at, Field field) {
    int unused = Long.SIZE - 8 * field.bytes();
    long word = Words.getLong(bytes, at, bytes.length);
    return (field.bigEndian() ? Long.reverseBytes(word) : word << unused) >>> unused;
  }

  /** Undoes {@link #load}. Only the low bytes of each value count. */
  void store(byte[] bytes, int start, int stride, Field field) {
    int size = field.bytes();
    if (size != Long.BYTES && size != Integer.BYTES) {
      // A pass for each byte keeps the inner loop long.
      for (int place = 0; place < size; place++) {
        storeByte(bytes, start + place, stride, field.bigEndian() ? size - 1 - place : place);
      }
      return;
    }
    for (int i = from, at = start; i < to; i++, at += stride) {
      long word =
          field.bigEndian() ? Long.reverseBytes(values[i]) >>> (Long.SIZE - 8 * size) : values[i];
      if (size == Long.BYTES) {
        Words.putLong(bytes, at, word);
      } else {
        Words.putInt(bytes, at, (int) word);
      }
    }
  }

  private void storeByte(byte[] bytes, int start, int stride, int significance) {
    for (int i = from, at = start; i < to; i++, at += stride) {
      bytes[at] = (byte) (values[i] >>> (8 * significance));
    }
  }
}
