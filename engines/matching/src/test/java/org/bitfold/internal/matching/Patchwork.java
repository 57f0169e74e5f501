package org.bitfold.internal.matching;

import java.util.Random;

/** Makes content with matches of every kind. */
final class Patchwork {
  private Patchwork() {}

  /** Runs of literals and copies of every length, from near and far. */
  static byte[] patchwork(Random random, int length) {
    byte[] bytes = new byte[length];
    for (int at = 0; at < length; ) {
      int offset = at == 0 || random.nextInt(3) == 0 ? 0 : 1 + random.nextInt(at);
      offset = offset > 0 && random.nextInt(8) == 0 ? 1 + offset % Math.min(at, 20) : offset;
      int end = Math.min(length, at + 1 + random.nextInt(random.nextInt(50) == 0 ? 400 : 20));
      for (; at < end; at++) {
        bytes[at] = offset == 0 ? (byte) ('a' + random.nextInt(26)) : bytes[at - offset];
      }
    }
    return bytes;
  }
}
