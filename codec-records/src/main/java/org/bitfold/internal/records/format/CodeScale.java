package org.bitfold.internal.records.format;

import org.bitfold.internal.entropy.Zigzag;

/**
 * Maps numbers to small unsigned codes. With base 1000 and step 10, the numbers 1000, 1010 and 1030
 * have the codes 0, 1 and 3. A signed scale counts outwards on both sides: 1000, 990, 1010, 980.
 */
public record CodeScale(long base, long step, boolean signed) {
  public long code(long value) {
    long steps = step == 1 ? value - base : (value - base) / step;
    return signed ? Zigzag.fold(steps) : steps;
  }

  public long value(long code) {
    return base + step * (signed ? Zigzag.unfold(code) : code);
  }
}
