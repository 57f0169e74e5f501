package org.bitfold.internal.recognise;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.bitfold.codec.Source;

/** Tests a small sample of some bytes for being text, or for being random. */
public final class Look {
  // A sample is one run of bytes from the middle of each of PLACES equal parts.
  private static final int PLACES = 4;
  private static final int TEXT_RUN = 48;
  private static final int DIGITS_RUN = 128;
  private static final int NOISE_RUN = 1024;

  private static final int BYTES_PER_MARK = 16;

  private static final char MALFORMED = '\uFFFD';

  /** A run may start with this many bytes of a character, and end within another. */
  private static final int MAX_CUT_BYTES = 3;

  private static final int BYTE_VALUES = 256;

  /** Starts the colour codes of terminals, and so occurs in logs. */
  static final int ESCAPE = 0x1B;

  /**
   * Two random bytes are equal once in 256 times. Bytes that are equal this much more often have
   * about 7.9 bits of entropy, so a prefix code could save 1% of them.
   */
  private static final double MAX_NOISE_EXCESS = 1.15;

  /** By byte: 1 for a digit. A test would be a branch that is hard to predict. */
  private static final byte[] DIGITS = new byte[BYTE_VALUES];

  static {
    Arrays.fill(DIGITS, '0', '9' + 1, (byte) 1);
  }

  private Look() {}

  /** Returns whether the bytes look like text in ASCII, or in an encoding that extends it. */
  public static boolean isText(Source bytes) {
    int run = Math.min(TEXT_RUN, bytes.remaining() / PLACES);
    int high = 0;
    int spaces = 0;
    int marks = 0;
    for (int place = 0; place < PLACES; place++) {
      for (int i = 0, at = start(bytes, place, run); i < run; i++) {
        int value = bytes.array()[at + i];
        boolean space = value == ' ' || (value >= '\t' && value <= '\r');
        if (value >= 0 && value < ' ' && !space && value != ESCAPE) {
          return false;
        }
        high += value < 0 ? 1 : 0;
        spaces += space ? 1 : 0;
        marks += value == ',' || value == '"' ? 1 : 0;
      }
    }
    // A bright picture has no control characters either, but it has no spaces. Chinese and
    // Japanese may lack spaces too, so they are told by their commas and quotes, or their encoding.
    return high == 0 || spaces > 1 || marks * BYTES_PER_MARK > PLACES * run || isUtf8(bytes, run);
  }

  private static boolean isUtf8(Source bytes, int run) {
    for (int place = 0; place < PLACES; place++) {
      String text = new String(bytes.array(), start(bytes, place, run), run, UTF_8);
      int malformed = text.indexOf(MALFORMED, MAX_CUT_BYTES);
      if (malformed >= 0 && malformed < text.length() - 1) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether at least half of the bytes are decimal digits. */
  static boolean isMostlyDigits(Source bytes) {
    int run = Math.min(DIGITS_RUN, bytes.remaining() / PLACES);
    int digits = 0;
    for (int place = 0; place < PLACES; place++) {
      for (int i = 0, at = start(bytes, place, run); i < run; i++) {
        digits += DIGITS[bytes.array()[at + i] & 0xFF];
      }
    }
    return 2 * digits >= PLACES * run;
  }

  /** Returns whether all byte values are about equally common, as in compressed data. */
  public static boolean isNoise(Source bytes) {
    int run = Math.min(NOISE_RUN, bytes.remaining() / PLACES);
    int[] counts = new int[BYTE_VALUES];
    long equalPairs = 0;
    for (int place = 0; place < PLACES; place++) {
      for (int i = 0, at = start(bytes, place, run); i < run; i++) {
        equalPairs += counts[bytes.array()[at + i] & 0xFF]++;
      }
    }
    long pairs = (long) PLACES * run * (PLACES * run - 1) / 2;
    return BYTE_VALUES * equalPairs < MAX_NOISE_EXCESS * pairs;
  }

  private static int start(Source bytes, int place, int run) {
    int share = bytes.remaining() / PLACES;
    return bytes.position() + place * share + (share - run) / 2;
  }
}
