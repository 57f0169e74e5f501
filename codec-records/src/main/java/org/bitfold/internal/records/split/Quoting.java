package org.bitfold.internal.records.split;

/**
 * How a quote is spelled in a text that may itself lie within a string. Nested text is split as it
 * stands, so its escapes need no undoing, and come back exactly whichever program wrote them.
 *
 * <pre>
 * in a file          "      0 backslashes, 1 repeat
 * in a CSV cell      ""     0 backslashes, 2 repeats
 * in a JSON string   \"     1 backslash,   1 repeat
 * in two of those    \\\"   3 backslashes, 1 repeat
 * </pre>
 */
record Quoting(int backslashes, int repeats) {
  static final Quoting PLAIN = new Quoting(0, 1);

  /** Returns whether a quote ends its string. The string's opening quote must lie before it. */
  boolean closes(byte[] bytes, int quote) {
    int escapes = quote;
    while (bytes[escapes - 1] == '\\') {
      escapes--;
    }
    // A backslash of the text itself is spelled with one more backslash than a quote has, and an
    // even number of those leaves the quote alone.
    return quote - escapes == backslashes
        || (quote - escapes) % (2 * (backslashes + 1)) == backslashes;
  }
}
