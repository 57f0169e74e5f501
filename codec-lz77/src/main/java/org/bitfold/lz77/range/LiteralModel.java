package org.bitfold.lz77.range;

import java.io.IOException;
import org.bitfold.internal.entropy.BitCoder;

/**
 * Codes a literal as its high half and its low half. The contexts are the byte before, and soon
 * after a match also the <i>expected</i> byte, which that match would have copied next. If {@code
 * page 17} is matched against {@code page 16}, then {@code 6} is expected, and {@code 7} is likely.
 *
 * <p>A small block cannot train so many contexts, so each has a parent that knows only half a byte.
 */
final class LiteralModel {
  // The number of values of a half and of a byte.
  private static final int HALVES = Nibbles.SYMBOLS;
  private static final int BYTES = 256;

  /** The expected byte is a context for this many literals after a match. */
  private static final int SOON = 2;

  // Where each family of contexts starts.
  private static final int HIGH_AFTER_MATCH = 0;
  private static final int HIGH_SECOND = HIGH_AFTER_MATCH + HALVES * BYTES;
  private static final int HIGH_LATER = HIGH_SECOND + HALVES * HALVES;
  private static final int LOW_AS_EXPECTED = HIGH_LATER + BYTES;
  private static final int LOW_OTHER = LOW_AS_EXPECTED + SOON * BYTES;
  private static final int HIGH_PARENT_SOON = LOW_OTHER + 2 * BYTES * HALVES;
  private static final int HIGH_PARENT_LATER = HIGH_PARENT_SOON + HALVES;
  private static final int LOW_PARENT_AS_EXPECTED = HIGH_PARENT_LATER + HALVES;
  private static final int LOW_PARENT_OTHER = LOW_PARENT_AS_EXPECTED + SOON * HALVES;
  private static final int CONTEXTS = LOW_PARENT_OTHER + HALVES;
  static final int MEMORY = Nibbles.memory(CONTEXTS);

  /** See {@link Nibbles#Nibbles}. */
  private static final int LAST_AGE = 64;

  private final Nibbles halves = new Nibbles(CONTEXTS, LAST_AGE);

  void reset() {
    halves.reset();
  }

  int code(BitCoder coder, int literal, int history, int previous, int expected)
      throws IOException {
    int run = RangeToken.literalsSinceMatch(history);
    int high =
        halves.code(
            coder,
            literal >> Nibbles.BITS,
            ofHigh(run, previous, expected),
            highParent(run, previous, expected));
    int low =
        halves.code(
            coder,
            literal & Nibbles.MASK,
            ofLow(run, previous, expected, high),
            lowParent(run, expected, high));
    return HALVES * high + low;
  }

  int price(int literal, int history, int previous, int expected) {
    int run = RangeToken.literalsSinceMatch(history);
    int high = literal >> Nibbles.BITS;
    return halves.price(high, ofHigh(run, previous, expected), highParent(run, previous, expected))
        + halves.price(
            literal & Nibbles.MASK,
            ofLow(run, previous, expected, high),
            lowParent(run, expected, high));
  }

  private static int ofHigh(int run, int previous, int expected) {
    return switch (run) {
      case 0 -> HIGH_AFTER_MATCH + BYTES * (expected >> Nibbles.BITS) + previous;
      case 1 -> HIGH_SECOND + HALVES * (expected >> Nibbles.BITS) + (previous >> Nibbles.BITS);
      default -> HIGH_LATER + previous;
    };
  }

  private static int highParent(int run, int previous, int expected) {
    return run < SOON
        ? HIGH_PARENT_SOON + (expected >> Nibbles.BITS)
        : HIGH_PARENT_LATER + (previous >> Nibbles.BITS);
  }

  private static int ofLow(int run, int previous, int expected, int high) {
    return startsAsExpected(run, expected, high)
        ? LOW_AS_EXPECTED + BYTES * run + expected
        : LOW_OTHER + HALVES * (BYTES * Math.min(run, 1) + previous) + high;
  }

  private static int lowParent(int run, int expected, int high) {
    return startsAsExpected(run, expected, high)
        ? LOW_PARENT_AS_EXPECTED + HALVES * run + (expected & Nibbles.MASK)
        : LOW_PARENT_OTHER + high;
  }

  private static boolean startsAsExpected(int run, int expected, int high) {
    return run < SOON && high == expected >> Nibbles.BITS;
  }
}
