package org.bitfold.internal.spec;

import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Optional;

/** The rule for names of codecs and options, and the message for one that is not known. */
public final class Names {
  public static final int MAX_LENGTH = 64;
  public static final int DICTIONARY_ID_LENGTH = 12;

  private static final String DICTIONARY_PREFIX = "dict-";

  private Names() {}

  /**
   * Returns the name of the codec that a dictionary makes. Since blocks and the index hold it, they
   * say which dictionary they need with no field for that.
   */
  public static String ofDictionary(String id) {
    return DICTIONARY_PREFIX + id;
  }

  /** Returns the id of the dictionary that a codec's name stands for, if it stands for one. */
  public static Optional<String> dictionaryId(String name) {
    String id =
        name.startsWith(DICTIONARY_PREFIX) ? name.substring(DICTIONARY_PREFIX.length()) : "";
    return id.length() == DICTIONARY_ID_LENGTH && id.chars().allMatch(HexFormat::isHexDigit)
        ? Optional.of(id)
        : Optional.empty();
  }

  public static boolean isValid(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean letter = c >= 'a' && c <= 'z';
      if (!letter && (i == 0 || !((c >= '0' && c <= '9') || c == '.' || c == '-'))) {
        return false;
      }
    }
    return !name.isEmpty() && name.length() <= MAX_LENGTH;
  }

  /** Returns whether a codec's name is of the kind that only Bitfold's own codecs may have. */
  public static boolean isBuiltIn(String name) {
    return name.indexOf('.') < 0;
  }

  public static String check(String kind, String name) {
    if (!isValid(name)) {
      throw new IllegalArgumentException(
          "the "
              + kind
              + " name '"
              + name
              + "' must match [a-z][a-z0-9.-]* and have at most 64 characters");
    }
    return name;
  }

  public static String unknown(String kind, String name, Collection<String> known) {
    String shown = name.length() > MAX_LENGTH ? name.substring(0, MAX_LENGTH) + "..." : name;
    String guess = "";
    int least = Math.max(2, shown.length() / 2) + 1;
    for (String candidate : known) {
      int distance = candidate.endsWith("." + shown) ? 0 : editDistance(shown, candidate);
      if (distance < least) {
        least = distance;
        guess = " did you mean '" + candidate + "'?";
      }
    }
    String list = known.isEmpty() ? " there are none" : " choose from: " + String.join(", ", known);
    return "unknown " + kind + " '" + shown + "';" + guess + list;
  }

  /** Counts the letters to add, drop or change, and the neighbours to swap, to get from a to b. */
  private static int editDistance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    Arrays.setAll(edits[0], j -> j);
    for (int i = 1; i <= a.length(); i++) {
      edits[i][0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
