package org.bitfold.internal.records.split;

import java.nio.charset.StandardCharsets;
import org.bitfold.internal.records.format.Span;

/** Makes the names of columns from pieces of the text. */
public final class Names {
  private static final int MAX_BYTES = 40;
  private static final int EXAMPLE_LENGTH = 20;

  private Names() {}

  /** Returns as much of a value as shows what it is. */
  public static String shortened(byte[] bytes, long span) {
    String text = unquoted(bytes, span);
    return text.codePointCount(0, text.length()) <= EXAMPLE_LENGTH
        ? text
        : text.substring(0, text.offsetByCodePoints(0, EXAMPLE_LENGTH - 3)) + "...";
  }

  /** Returns a text's start, without the quotes or white space around it or a byte order mark. */
  static String unquoted(byte[] bytes, long span) {
    int length = Math.min(MAX_BYTES, Span.length(span));
    return new String(bytes, Span.start(span), length, StandardCharsets.UTF_8)
        .replaceAll("^[\\x{FEFF}\\s\"'`]+|[\\s\"'`]+$", "");
  }
}
