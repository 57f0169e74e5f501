package org.bitfold.internal.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;

/**
 * The four bytes that start every record, and occur nowhere else.
 *
 * <p>Inside a record, a byte {@link #LAST} or {@link #ESCAPE} that follows the marker's first three
 * bytes is written as {@code ESCAPE 0} or {@code ESCAPE 1}. The marker's bytes all differ, so no
 * two occurrences overlap.
 */
public final class Marker {
  public static final int LENGTH = 4;

  /** The bytes BF F0 D1 C7, which start a dictionary's file. */
  public static final int OF_DICTIONARY = 0xC7D1F0BF;

  static final int PREFIX_LENGTH = 3;
  static final int LAST = 0x5A;
  static final int ESCAPE = 0xA5;

  /** BF F0 1D 5A as a little-endian word. */
  static final int WORD = 0x5A1DF0BF;

  private Marker() {}

  /** Returns whether these bytes start with a record's marker. */
  public static boolean starts(Source bytes) {
    return bytes.remaining() >= LENGTH && Words.getInt(bytes.array(), bytes.position()) == WORD;
  }

  public static byte[] bytes() {
    return ByteBuffer.allocate(LENGTH).order(ByteOrder.LITTLE_ENDIAN).putInt(WORD).array();
  }

  static int byteAt(int index) {
    return (WORD >>> (Byte.SIZE * index)) & 0xFF;
  }

  /** Returns how many of the marker's bytes are matched after one more byte. */
  static int advance(int matched, int next) {
    if (matched < LENGTH && next == byteAt(matched)) {
      return matched + 1;
    }
    return next == byteAt(0) ? 1 : 0;
  }

  /**
   * Returns an index before which no marker starts, from {@code from} on. Eight places are tested
   * at once for the first two bytes, so in ordinary data this stops about once in 64 KiB.
   */
  static int skipClear(byte[] bytes, int from, int to) {
    int at = from;
    // Testing eight places reads nine bytes, so both loops stop one byte before the end.
    while (at < to - 4 * Long.BYTES
        && (candidates(bytes, at)
                | candidates(bytes, at + Long.BYTES)
                | candidates(bytes, at + 2 * Long.BYTES)
                | candidates(bytes, at + 3 * Long.BYTES))
            == 0) {
      at += 4 * Long.BYTES;
    }
    for (; at < to - Long.BYTES; at += Long.BYTES) {
      long found = candidates(bytes, at);
      if (found != 0) {
        return at + EightBytes.first(found);
      }
    }
    return at;
  }

  /** Returns a word whose lowest set bit is in the first byte where the marker may start. */
  private static long candidates(byte[] bytes, int at) {
    // A byte of this word is zero where the marker's first two bytes both match.
    long differences =
        (Words.getLong(bytes, at) ^ EightBytes.repeat(byteAt(0)))
            | (Words.getLong(bytes, at + 1) ^ EightBytes.repeat(byteAt(1)));
    return EightBytes.firstZero(differences);
  }
}
