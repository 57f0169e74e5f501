package org.bitfold.internal.records.read;

import java.util.Arrays;
import org.bitfold.CorruptDataException;
import org.bitfold.internal.records.format.Field;
import org.bitfold.internal.records.format.Longs;

/**
 * Prints numbers into the fields of a picture. Each text starts as a copy of the last, and only the
 * fields that differ are printed, as an odometer turns.
 */
final class PicturePrinter {
  private final Heap heap;
  private final Field[] fields;

  /**
   * By field: the previous number, divided by the radices of all lower fields. If the next number
   * gives the same quotient, this field and all higher ones keep their digits.
   */
  private final long[] lastRests;

  private long last;

  PicturePrinter(long picture, Field[] fields, Heap heap) {
    this.heap = heap;
    this.fields = fields;
    lastRests = new long[fields.length];
    Arrays.fill(lastRests, -1);
    last = picture;
  }

  /** Replaces each number by its text. */
  void print(Longs list) throws CorruptDataException {
    for (int i = 0; i < list.count(); i++) {
      list.set(i, print(list.get(i)));
    }
  }

  private long print(long number) throws CorruptDataException {
    if (number < 0) {
      throw new CorruptDataException("a picture's number is " + number + ", expected 0 or more");
    }
    byte[] bytes = heap.bytes();
    int start = heap.top();
    int end = Heap.copy(bytes, last, bytes, start, heap.buildLimit());
    long rest = number;
    for (int f = 0; f < fields.length && rest != lastRests[f]; f++) {
      Field field = fields[f];
      lastRests[f] = rest;
      long higher = rest / field.radix();
      print(field.least() + rest - higher * field.radix(), field, bytes, start + field.offset());
      rest = higher;
    }
    last = heap.builtUntil(end);
    return last;
  }

  private static void print(long value, Field field, byte[] target, int start) {
    // The fields of dates and times mostly have two digits.
    if (field.width() == 2) {
      int tens = (int) value / 10;
      target[start] = (byte) ('0' + tens);
      target[start + 1] = (byte) ('0' + value - 10L * tens);
      return;
    }
    long rest = value;
    for (int at = start + field.width() - 1; at >= start; at--) {
      long higher = rest / 10;
      target[at] = (byte) ('0' + rest - 10 * higher);
      rest = higher;
    }
  }
}
