package org.bitfold.mixing.model;

/**
 * The punctuation of the recent text, with each run of like characters reduced to one. Both {@code
 * size[12]} and {@code x[0]} have the shape {@code a[0]}, so the syntax of one predicts the other.
 */
final class ShapeModel implements Model {
  /** All bytes from this on count as one kind. */
  private static final int NON_ASCII = 0x80;

  /** The last four characters of the shape, with the latest lowest. */
  private int shape;

  @Override
  public long context(Past past) {
    int kind = kindOf(past.last());
    if (kind != (shape & 0xFF)) {
      shape = (shape << 8) | kind;
    }
    return Integer.toUnsignedLong(shape);
  }

  private static int kindOf(int value) {
    if (value >= 'a' && value <= 'z') {
      return 'a';
    }
    if (value >= 'A' && value <= 'Z') {
      return 'A';
    }
    return value >= '0' && value <= '9' ? '0' : Math.min(value, NON_ASCII);
  }
}
