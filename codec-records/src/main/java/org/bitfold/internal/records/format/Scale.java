package org.bitfold.internal.records.format;

/**
 * Maps numbers to small unsigned codes. With base 1000 and step 10, the numbers 1000, 1010 and 1030
 * have the codes 0, 1 and 3. A signed scale counts outwards on both sides: 1000, 990, 1010, 980.
 */
public record Scale(long base, long step, boolean signed) {
  public long code(long value) {
    long steps = step == 1 ? value - base : (value - base) / step;
    return signed ? zigzag(steps) : steps;
  }

  public long value(long code) {
    return base + step * (signed ? unzigzag(code) : code);
  }

  /** Maps 0, -1, 1, -2, 2 to 0, 1, 2, 3, 4. */
  public static long zigzag(long value) {
    return (value << 1) ^ (value >> (Long.SIZE - 1));
  }

  public static long unzigzag(long code) {
    return (code >>> 1) ^ -(code & 1);
  }
}
