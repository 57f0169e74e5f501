package org.bitfold.lz77;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.internal.explain.Figures.Match;

/**
 * LZ77 as the textbook gives it: at each position, try every earlier one, and take the longest
 * match. That takes quadratic time, so it serves explanations alone.
 */
final class TextbookParse {
  /** A shorter match would take more room than its bytes. */
  private static final int MIN_LENGTH = 3;

  private TextbookParse() {}

  static List<Match> of(byte[] text) {
    List<Match> matches = new ArrayList<>();
    for (int at = 0; at < text.length; ) {
      Match longest = longestMatch(text, at);
      if (longest.length() >= MIN_LENGTH) {
        matches.add(longest);
        at += longest.length();
      } else {
        at++;
      }
    }
    return matches;
  }

  /** Of equally long matches, the nearest wins. */
  private static Match longestMatch(byte[] text, int at) {
    Match longest = new Match(at, 0, 0);
    for (int distance = 1; distance <= at; distance++) {
      int length = 0;
      while (at + length < text.length && text[at + length] == text[at + length - distance]) {
        length++;
      }
      if (length > longest.length()) {
        longest = new Match(at, length, distance);
      }
    }
    return longest;
  }
}
