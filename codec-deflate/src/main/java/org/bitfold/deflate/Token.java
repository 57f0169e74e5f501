package org.bitfold.deflate;

/**
 * A literal or a match in one {@code int}. Both have the same fields, so that counting and writing
 * them needs no branch.
 *
 * <pre>
 *  26           14 13            9 8           0
 * | distance extra | distance slot |    head     |
 * </pre>
 *
 * The head is a literal's byte, or 256 and up for the match lengths from 3. The distance slot is 0
 * for a literal, and else the distance symbol plus one.
 */
final class Token {
  private static final int HEAD_BITS = 9;
  private static final int SLOT_BITS = 5;

  private static final int EXTRA_SHIFT = HEAD_BITS + SLOT_BITS;

  static final int HEADS = 1 << HEAD_BITS;
  static final int SLOTS = 1 << SLOT_BITS;

  private static final int HEAD_MASK = HEADS - 1;
  private static final int SLOT_MASK = SLOTS - 1;

  private Token() {}

  static int literal(byte value) {
    return value & 0xFF;
  }

  static int match(int length, int distance) {
    int extra = (distance - 1) & ((1 << Alphabet.extraBitsOfDistance(distance)) - 1);
    int slot = slotOfSymbol(Alphabet.distanceSymbol(distance));
    return headOfLength(length) | (slot << HEAD_BITS) | (extra << EXTRA_SHIFT);
  }

  static int withLength(int match, int length) {
    return (match & ~HEAD_MASK) | headOfLength(length);
  }

  static int headOfLength(int length) {
    return Alphabet.LITERALS + length - Alphabet.MIN_MATCH;
  }

  static int slotOfSymbol(int distanceSymbol) {
    return distanceSymbol + 1;
  }

  static int head(int token) {
    return token & HEAD_MASK;
  }

  static int slot(int token) {
    return (token >>> HEAD_BITS) & SLOT_MASK;
  }

  static int distanceExtra(int token) {
    return token >>> EXTRA_SHIFT;
  }

  /** Returns the number of bytes that a token stands for. */
  static int length(int token) {
    return token < Alphabet.LITERALS ? 1 : head(token) - headOfLength(0);
  }

  static int distance(int match) {
    return Alphabet.distanceBase(slot(match) - 1) + distanceExtra(match);
  }
}
