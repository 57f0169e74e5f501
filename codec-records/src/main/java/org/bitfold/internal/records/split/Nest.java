package org.bitfold.internal.records.split;

/**
 * A column whose values are split again, as a log line within a JSON string is.
 *
 * @param opening how many bytes come before the inner text, if the value is quoted
 * @param closing how many come after it
 */
record Nest(InnerFrontEnd frontEnd, Quoting quoting, int opening, int closing) {
  /** Splits a value, and returns where its last literal starts. */
  int split(byte[] bytes, int from, int to) {
    return isQuoted(bytes, from, to, opening + closing)
        ? frontEnd.splitWithin(from, from + opening, to - closing)
        : frontEnd.splitWithin(from, from, to);
  }

  boolean isWordy() {
    return frontEnd instanceof LogFrontEnd;
  }

  static boolean isQuoted(byte[] bytes, int from, int to, int quoteBytes) {
    return to - from >= quoteBytes && (bytes[from] == '"' || bytes[from] == '\'');
  }
}
