package org.bitfold.mixing.model;

/**
 * The character in the same column of the line above, and the last byte. It suits tables that are
 * aligned with spaces, and indented text.
 */
final class LineModel implements Model {
  private int lineStart;
  private int previousLineStart;

  @Override
  public long context(Past past) {
    if (past.last() == '\n') {
      previousLineStart = lineStart;
      lineStart = past.length();
    }
    int above = previousLineStart + (past.length() - lineStart);
    // bits 15..8        7..0
    //      last byte    byte above, or 0 if that line is shorter
    return ((long) past.last() << 8) | (above < lineStart ? past.at(above) : 0);
  }
}
