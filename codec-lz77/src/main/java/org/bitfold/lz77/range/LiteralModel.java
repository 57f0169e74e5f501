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
  // Where each family of contexts starts.
  private static final int HIGH_AFTER_MATCH = 0;
  private static final int HIGH_SECOND = HIGH_AFTER_MATCH + 16 * 256;
  private static final int HIGH_LATER = HIGH_SECOND + 16 * 16;
  private static final int LOW_AS_EXPECTED = HIGH_LATER + 256;
  private static final int LOW_OTHER = LOW_AS_EXPECTED + 2 * 256;
  private static final int HIGH_PARENT_SOON = LOW_OTHER + 2 * 256 * 16;
  private static final int HIGH_PARENT_LATER = HIGH_PARENT_SOON + 16;
  private static final int LOW_PARENT_AS_EXPECTED = HIGH_PARENT_LATER + 16;
  private static final int LOW_PARENT_OTHER = LOW_PARENT_AS_EXPECTED + 2 * 16;
  private static final int CONTEXTS = LOW_PARENT_OTHER + 16;
  static final int MEMORY = Nibbles.memory(CONTEXTS);

  private final Nibbles halves = new Nibbles(CONTEXTS, 64);

  void reset() {
    halves.reset();
  }

  int code(BitCoder coder, int literal, int history, int previous, int expected)
      throws IOException {
    int run = Token.literalsSinceMatch(history);
    int high =
        halves.code(
            coder,
            literal >> 4,
            ofHigh(run, previous, expected),
            highParent(run, previous, expected));
    int low =
        halves.code(
            coder,
            literal & 15,
            ofLow(run, previous, expected, high),
            lowParent(run, expected, high));
    return 16 * high + low;
  }

  int price(int literal, int history, int previous, int expected) {
    int run = Token.literalsSinceMatch(history);
    int high = literal >> 4;
    return halves.price(high, ofHigh(run, previous, expected), highParent(run, previous, expected))
        + halves.price(
            literal & 15, ofLow(run, previous, expected, high), lowParent(run, expected, high));
  }

  private static int ofHigh(int run, int previous, int expected) {
    return switch (run) {
      case 0 -> HIGH_AFTER_MATCH + 256 * (expected >> 4) + previous;
      case 1 -> HIGH_SECOND + 16 * (expected >> 4) + (previous >> 4);
      default -> HIGH_LATER + previous;
    };
  }

  private static int highParent(int run, int previous, int expected) {
    return run < 2 ? HIGH_PARENT_SOON + (expected >> 4) : HIGH_PARENT_LATER + (previous >> 4);
  }

  private static int ofLow(int run, int previous, int expected, int high) {
    return startsAsExpected(run, expected, high)
        ? LOW_AS_EXPECTED + 256 * run + expected
        : LOW_OTHER + 16 * (256 * Math.min(run, 1) + previous) + high;
  }

  private static int lowParent(int run, int expected, int high) {
    return startsAsExpected(run, expected, high)
        ? LOW_PARENT_AS_EXPECTED + 16 * run + (expected & 15)
        : LOW_PARENT_OTHER + high;
  }

  private static boolean startsAsExpected(int run, int expected, int high) {
    return run < 2 && high == expected >> 4;
  }
}
