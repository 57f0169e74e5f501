package org.bitfold.internal.format;

import org.bitfold.codec.Source;

/** Looks for the fixed bytes that mark a file format. */
public final class Magic {
  private Magic() {}

  /** Returns whether these bytes, one for each character, lie at an offset. It reads nothing. */
  public static boolean has(Source in, int offset, String bytes) {
    if (in.remaining() < offset + bytes.length()) {
      return false;
    }
    for (int i = 0; i < bytes.length(); i++) {
      if (in.array()[in.position() + offset + i] != (byte) bytes.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
