package org.bitfold.internal.spec;

import java.util.Arrays;
import java.util.Collection;

/** The rule for names of codecs and options, and the message for one that is not known. */
public final class Names {
  public static final int MAX_LENGTH = 64;

  private Names() {}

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

  private static int editDistance(String a, String b) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
