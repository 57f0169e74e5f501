package org.bitfold.conformance.twin.mixing;

/** The bytes that mixing has restored so far. */
final class MixingBlock {
  private final byte[] bytes;
  private int restored;

  MixingBlock(int n) {
    bytes = new byte[n];
  }

  /** The page's i. */
  int restored() {
    return restored;
  }

  void add(int value) {
    bytes[restored++] = (byte) value;
  }

  int at(int number) {
    if (number >= restored) {
      throw new AssertionError("the page asks for a byte that is not restored yet");
    }
    return Byte.toUnsignedInt(bytes[number]);
  }

  /** The page's b(d). */
  int back(int distance) {
    return distance > restored ? 0 : at(restored - distance);
  }

  /** The number whose bytes, lowest first, are b(nearest) to b(farthest). */
  long number(int nearest, int farthest) {
    long number = 0;
    for (int distance = farthest; distance >= nearest; distance--) {
      number = 256 * number + back(distance);
    }
    return number;
  }

  byte[] toByteArray() {
    return bytes.clone();
  }
}
