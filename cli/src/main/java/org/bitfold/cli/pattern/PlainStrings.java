package org.bitfold.cli.pattern;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Matches patterns that are all plain strings, such as a list of ids. RE2/J would take time for
 * each of them at each place, where this narrows a sorted list by one character after another.
 */
final class PlainStrings implements LineMatcher {
  private final Alphabet alphabet;
  private final LinePattern.Extent extent;
  private final String[] sorted;
  private final BitSet firstChars = new BitSet();

  private PlainStrings(Alphabet alphabet, LinePattern.Extent extent, String[] sorted) {
    this.alphabet = alphabet;
    this.extent = extent;
    this.sorted = sorted;
    Stream.of(sorted).forEach(string -> firstChars.set(string.charAt(0)));
  }

  /** Returns nothing unless every pattern is a string of one or more characters. */
  static Optional<LineMatcher> of(
      List<Node> patterns, LinePattern.Extent extent, Alphabet alphabet) {
    Set<String> strings = new TreeSet<>();
    for (Node pattern : patterns) {
      StringBuilder string = new StringBuilder();
      for (Node part :
          pattern instanceof Node.Sequence sequence ? sequence.parts() : List.of(pattern)) {
        int character = part instanceof Node.Chars chars ? chars.members().nextSetBit(0) : -1;
        if (character < 0
            || alphabet.isInvalid(character)
            || !part.equals(alphabet.literal(character))) {
          return Optional.empty();
        }
        string.appendCodePoint(alphabet.fold(character));
      }
      strings.add(string.toString());
    }
    return strings.contains("")
        ? Optional.empty()
        : Optional.of(new PlainStrings(alphabet, extent, strings.toArray(new String[0])));
  }

  @Override
  public boolean test(byte[] bytes, int from, int to) {
    String line = alphabet.decode(bytes, from, to);
    String folded = fold(line);
    for (int start = 0; start < line.length(); start++) {
      if (longestAt(line, folded, start) > start) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void forEachMatch(byte[] bytes, LinePattern.Matches matches) throws IOException {
    String line = alphabet.decode(bytes, 0, bytes.length);
    String folded = fold(line);
    int done = 0;
    int offset = 0;
    for (int start = 0; start < line.length(); start = Math.max(start + 1, done)) {
      int end = longestAt(line, folded, start);
      if (end > start) {
        int startOffset = offset + alphabet.bytesIn(line, done, start);
        offset = startOffset + alphabet.bytesIn(line, start, end);
        matches.accept(startOffset, offset);
        done = end;
      }
    }
  }

  /** A capital has as many chars as its small letter, so the indexes stay the same. */
  private String fold(String line) {
    if (!alphabet.ignoresCase) {
      return line;
    }
    StringBuilder folded = new StringBuilder(line.length());
    line.codePoints().forEach(character -> folded.appendCodePoint(alphabet.fold(character)));
    return folded.toString();
  }

  /** Returns where the longest match from a place on ends, or else that place. */
  private int longestAt(String line, String folded, int start) {
    int longest = start;
    if (!firstChars.get(folded.charAt(start))
        || (start > 0 && !mayAdjoin(line.codePointBefore(start)))) {
      return longest;
    }
    // The strings from low up to high all start with the line's chars from start up to end.
    int low = 0;
    int high = sorted.length;
    for (int end = start; end < line.length() && low < high; ) {
      low = firstWithAtLeast(folded.charAt(end), end - start, low, high);
      high = firstWithAtLeast(folded.charAt(end) + 1, end - start, low, high);
      end++;
      if (low < high
          && sorted[low].length() == end - start
          && (end == line.length() || mayAdjoin(line.codePointAt(end)))) {
        longest = end;
      }
    }
    return longest;
  }

  private boolean mayAdjoin(int character) {
    return extent == LinePattern.Extent.ANY_PART
        || (extent == LinePattern.Extent.WORD && !alphabet.isInWord(character));
  }

  /** A binary search by the char at an index. A string that ends before it comes first. */
  private int firstWithAtLeast(int value, int index, int from, int to) {
    int low = from;
    for (int high = to; low < high; ) {
      int middle = (low + high) >>> 1;
      if (index < sorted[middle].length() && sorted[middle].charAt(index) >= value) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
