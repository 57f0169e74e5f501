package org.bitfold.lz77.range;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.internal.entropy.BitCoder;

/**
 * Codes a new offset like a floating-point number. It is raised by 7, so that it has four binary
 * digits or more. Here is 1,227, raised to 1,234:
 *
 * <pre>
 * 1 001 101 0010
 *   |   |   `- the lowest four, modelled, since offsets in tables are multiples of a row
 *   |   `----- the middle, as plain bits
 *   `--------- three digits and the number after them, 7, make the head: 8 * 7 + 1 = 57
 * </pre>
 *
 * The head goes as two symbols. The first has the match's length as its context, since a short
 * match pays only if it is near.
 */
final class OffsetModel {
  static final int LENGTH_CLASSES = 7;

  private static final int RAISE = 7;
  private static final int LOW_BITS = Nibbles.BITS;

  // A head, whose two halves are the coarse and the fine symbol:
  //
  //   bits 7..3                          2..0
  //        number of bits in the tail    the three digits after the leading 1
  private static final int DIGIT_BITS = 3;
  private static final int LEADING_ONE = 1 << DIGIT_BITS;
  private static final int DIGIT_MASK = LEADING_ONE - 1;

  /** See {@link Nibbles#Nibbles}. */
  private static final int LAST_AGE = 64;

  /** With more digits after the head, an offset would not fit an {@code int}. */
  private static final int MAX_TAIL_BITS = 27;

  /** Below this head, the lowest bits are all the rest, and each head has its own context. */
  private static final int FIRST_HEAD_WITH_MIDDLE = (LOW_BITS + 1) << DIGIT_BITS;

  private static final int LOW_CONTEXTS = FIRST_HEAD_WITH_MIDDLE + 1;
  static final int MEMORY = Nibbles.memory(LENGTH_CLASSES + Nibbles.SYMBOLS + LOW_CONTEXTS);

  private final Nibbles coarse = new Nibbles(LENGTH_CLASSES, LAST_AGE);
  private final Nibbles fine = new Nibbles(Nibbles.SYMBOLS, LAST_AGE);
  private final Nibbles lows = new Nibbles(LOW_CONTEXTS, LAST_AGE);

  void reset() {
    coarse.reset();
    fine.reset();
    lows.reset();
  }

  /** The classes are 2, 3, 4, 5, 6 to 9, 10 to 19, and more. */
  static int lengthClass(int length) {
    return Math.min(length - RangeToken.MIN_NEW_LENGTH, 4)
        + (length >= 10 ? 1 : 0)
        + (length >= 20 ? 1 : 0);
  }

  static int coarseSymbol(int offset) {
    return head(offset + RAISE) >> Nibbles.BITS;
  }

  int code(BitCoder coder, int offset, int length) throws IOException {
    int raised = offset + RAISE;
    int first = coarse.code(coder, head(raised) >> Nibbles.BITS, lengthClass(length));
    int head = Nibbles.SYMBOLS * first + fine.code(coder, head(raised) & Nibbles.MASK, first);
    int tailBits = head >> DIGIT_BITS;
    int lowBits = Math.min(LOW_BITS, tailBits);
    int middle = coder.codePlain(raised >>> lowBits, tailBits - lowBits);
    int low = lowBits == 0 ? 0 : lows.code(coder, lowest(raised, lowBits), ofLow(head));
    if (tailBits > MAX_TAIL_BITS || low >> lowBits != 0) {
      throw new CorruptDataException(
          "an offset has the impossible head " + head + " with the low bits " + low);
    }
    return (((LEADING_ONE | (head & DIGIT_MASK)) << tailBits) | (middle << lowBits) | low) - RAISE;
  }

  /** Returns the price of the part that depends on the length. */
  int coarsePrice(int symbol, int lengthClass) {
    return coarse.price(symbol, lengthClass);
  }

  int restPrice(int offset) {
    int raised = offset + RAISE;
    int head = head(raised);
    int lowBits = Math.min(LOW_BITS, head >> DIGIT_BITS);
    return fine.price(head & Nibbles.MASK, head >> Nibbles.BITS)
        + Price.BIT * ((head >> DIGIT_BITS) - lowBits)
        + (lowBits == 0 ? 0 : lows.price(lowest(raised, lowBits), ofLow(head)));
  }

  private static int head(int raised) {
    int tailBits = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(raised >> DIGIT_BITS);
    return (tailBits << DIGIT_BITS) + ((raised >> tailBits) & DIGIT_MASK);
  }

  private static int lowest(int value, int bits) {
    return value & ~(-1 << bits);
  }

  private static int ofLow(int head) {
    return Math.min(head, FIRST_HEAD_WITH_MIDDLE);
  }
}
