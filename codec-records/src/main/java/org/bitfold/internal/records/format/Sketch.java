package org.bitfold.internal.records.format;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.List;

/**
 * What some texts can be, in four bytes. It may allow more than they hold, but never less.
 *
 * @param classes a bit for each {@linkplain #classOf class} of bytes that may occur
 * @param longest the greatest length of a text, or {@link #UNLIMITED}
 * @param digits the longest run of digits in a text, or {@link #UNLIMITED}
 */
public record Sketch(int classes, int longest, int digits) {
  public static final int UNLIMITED = 255;
  public static final int ALL_CLASSES = 0xFFFF;
  public static final int DIGIT = 1;
  public static final Sketch NOTHING = new Sketch(0, 0, 0);
  public static final Sketch ANYTHING = new Sketch(ALL_CLASSES, UNLIMITED, UNLIMITED);

  /** The bytes of the classes 0 to 13. Class 14 is the rest of ASCII, and 15 all other bytes. */
  private static final List<String> MEMBERS =
      List.of(
          "0123456789",
          "abcdef",
          "ghijklmnopqrstuvwxyz",
          "ABCDEF",
          "GHIJKLMNOPQRSTUVWXYZ",
          " ",
          ".",
          "-",
          ",",
          ":",
          "/",
          "_",
          "\"'",
          "=@");

  private static final char[] CLASSES = new char[256];

  static {
    Arrays.fill(CLASSES, 0, 128, (char) (1 << MEMBERS.size()));
    Arrays.fill(CLASSES, 128, 256, (char) (2 << MEMBERS.size()));
    for (int i = 0; i < MEMBERS.size(); i++) {
      for (byte member : MEMBERS.get(i).getBytes(US_ASCII)) {
        CLASSES[member] = (char) (1 << i);
      }
    }
  }

  /** Returns the bit of a byte's class. */
  public static int classOf(int value) {
    return CLASSES[value & 0xFF];
  }

  public Sketch or(Sketch other) {
    return new Sketch(
        classes | other.classes, Math.max(longest, other.longest), Math.max(digits, other.digits));
  }

  public static Sketch ofInt(int word) {
    return new Sketch(
        word & ALL_CLASSES, (word >>> Short.SIZE) & 0xFF, word >>> (Short.SIZE + Byte.SIZE));
  }

  /** Returns the fields as they are stored, the first lowest. */
  public int toInt() {
    return classes | (longest << Short.SIZE) | (digits << (Short.SIZE + Byte.SIZE));
  }
}
