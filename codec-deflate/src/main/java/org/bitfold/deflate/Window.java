package org.bitfold.deflate;

import static org.bitfold.deflate.WindowChains.WINDOW;

import java.util.Arrays;
import org.bitfold.codec.Words;

/**
 * The decoder's output buffer. It holds the history that matches may copy from, and then the bytes
 * that the caller has not taken yet.
 */
final class Window {
  /** The buffer grows with the data, so that a short stream costs little. */
  private static final int FIRST_CAPACITY = 5 << 10;

  static final int MAX_CAPACITY = WINDOW + (128 << 10);

  /**
   * The room after the capacity. The fast loop checks its position once a round. So a round may
   * start just below the capacity and write two literals and the longest match, whose copy
   * overshoots by less than two words.
   */
  private static final int SLACK = 2 + Alphabet.MAX_MATCH + 2 * Long.BYTES;

  /** By a distance below 8: the factor that repeats that many bytes through a word. */
  private static final long[] REPEATERS = new long[Long.BYTES];

  /** By a distance below 8: its greatest multiple that fits in a word. */
  private static final int[] STRIDES = new int[Long.BYTES];

  static {
    for (int distance = 1; distance < Long.BYTES; distance++) {
      STRIDES[distance] = Long.BYTES - Long.BYTES % distance;
      for (int at = 0; at < Long.BYTES; at += distance) {
        REPEATERS[distance] |= 1L << (Byte.SIZE * at);
      }
    }
  }

  byte[] bytes = new byte[FIRST_CAPACITY + SLACK];

  /** No match reaches before this index. */
  int floor;

  /** The bytes from here to {@link #position} wait for the caller. */
  int taken;

  int position;

  /** Returns the position at which the window counts as full. */
  int capacity() {
    return bytes.length - SLACK;
  }

  boolean isFull() {
    return position >= capacity();
  }

  int waiting() {
    return position - taken;
  }

  /** Makes room if the window is full. No bytes may be waiting. */
  void makeRoom() {
    assert waiting() == 0;
    if (isFull() && capacity() < MAX_CAPACITY) {
      bytes = Arrays.copyOf(bytes, 2 * capacity() + SLACK);
    } else if (isFull()) {
      int dropped = position - WINDOW;
      System.arraycopy(bytes, dropped, bytes, 0, WINDOW);
      floor = Math.max(0, floor - dropped);
      position = WINDOW;
      taken = WINDOW;
    }
  }

  /** Copies a match in whole words. What lands past its end is overwritten by what follows. */
  static void copyMatch(byte[] bytes, int to, int length, int distance) {
    assert to + length + 2 * Long.BYTES <= bytes.length;
    if (distance < Long.BYTES) {
      repeatPattern(bytes, to, length, distance);
      return;
    }
    // In order and word by word, which is right even where the match overlaps its source.
    int at = to;
    do {
      Words.putLong(bytes, at, Words.getLong(bytes, at - distance));
      Words.putLong(bytes, at + Long.BYTES, Words.getLong(bytes, at + Long.BYTES - distance));
      at += 2 * Long.BYTES;
    } while (at < to + length);
  }

  /**
   * Copies a match whose distance is less than a word. It fills a word with the repeating bytes,
   * and stores that word at multiples of the distance.
   */
  private static void repeatPattern(byte[] bytes, int to, int length, int distance) {
    long pattern = Words.getLong(bytes, to - distance) & ((1L << (Byte.SIZE * distance)) - 1);
    long word = pattern * REPEATERS[distance];
    int stride = STRIDES[distance];
    int at = to;
    do {
      Words.putLong(bytes, at, word);
      at += stride;
    } while (at < to + length);
  }
}
