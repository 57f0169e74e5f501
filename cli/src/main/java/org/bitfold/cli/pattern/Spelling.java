package org.bitfold.cli.pattern;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.bitfold.codec.insight.Needle;

/**
 * Makes needles of the strings that {@link Literals} finds. Such a string has one char for each
 * byte, and a gap for each character that the pattern leaves open, as the dots of 10.0.0.1 do.
 */
final class Spelling {
  /** A character of one byte. */
  static final char GAP = 0x100;

  /** A character that may have several bytes. */
  static final char WIDE_GAP = 0x101;

  /** A piece between gaps that is this long is rare enough by itself. */
  private static final int RARE_LENGTH = 8;

  /** Each needle with gaps takes a pass of its own. */
  private static final int MAX_WITH_GAPS = 16;

  // The bytes of a character of UTF-8 after its first.
  private static final byte TRAIL_MASK = (byte) 0xC0;
  private static final byte TRAIL_BITS = (byte) 0x80;

  private static final Pattern PIECE = Pattern.compile("[\\x00-\\xff]+");

  private Spelling() {}

  /** Returns the number of bytes that a string fixes. */
  static int weight(String string) {
    int weight = 0;
    for (int i = 0; i < string.length(); i++) {
      weight += string.charAt(i) < GAP ? 1 : 0;
    }
    return weight;
  }

  /** Returns needles of which a line holds one if it holds one of the strings. */
  static List<Needle> needles(Set<String> strings) {
    List<Needle> withGaps = new ArrayList<>();
    List<Needle> plain = new ArrayList<>();
    for (String string : strings) {
      List<MatchResult> pieces = PIECE.matcher(string).results().toList();
      String longest =
          pieces.stream()
              .map(MatchResult::group)
              .max(Comparator.comparingInt(String::length))
              .orElse("");
      plain.add(Needle.of(longest.getBytes(ISO_8859_1)));
      if (pieces.size() < 2 || longest.length() >= RARE_LENGTH) {
        withGaps.add(plain.get(plain.size() - 1));
      } else if (withGaps.size() <= MAX_WITH_GAPS) {
        addWithGaps(
            string.substring(pieces.get(0).start(), pieces.get(pieces.size() - 1).end()), withGaps);
      }
    }
    return withGaps.size() <= MAX_WITH_GAPS ? withGaps : plain;
  }

  /**
   * If some gap holds a character of several bytes, then the last that does ends in a trailing
   * byte, and all after it have one byte each. So each wide gap adds the needle that starts there.
   */
  private static void addWithGaps(String string, List<Needle> needles) {
    byte[] bytes = new byte[string.length()];
    byte[] masks = new byte[string.length()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) string.charAt(i);
      masks[i] = (byte) (string.charAt(i) < GAP ? -1 : 0);
    }
    needles.add(Needle.of(bytes, masks));
    for (int at = string.indexOf(WIDE_GAP);
        at >= 0 && needles.size() <= MAX_WITH_GAPS;
        at = string.indexOf(WIDE_GAP, at + 1)) {
      bytes[at] = TRAIL_BITS;
      masks[at] = TRAIL_MASK;
      needles.add(Needle.of(bytes, masks).slice(at, bytes.length));
    }
  }
}
