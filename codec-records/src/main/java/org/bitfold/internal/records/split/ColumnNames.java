package org.bitfold.internal.records.split;

import java.nio.charset.StandardCharsets;
import org.bitfold.internal.records.format.Span;

/** Makes the names of columns from pieces of the text. */
public final class ColumnNames {
  /** A name is made from at most this many bytes of the text. */
  private static final int MAX_BYTES = 40;

  /** The most characters of an example value, with its ellipsis. */
  private static final int EXAMPLE_LENGTH = 20;

  private static final String ELLIPSIS = "...";

  private ColumnNames() {}

  /** Returns the start of a value, as an example for the user. */
  public static String shortened(byte[] bytes, long span) {
    return shortened(unquoted(bytes, span), EXAMPLE_LENGTH);
  }

  /** Cuts a text to at most {@code length} characters, and marks the cut with an ellipsis. */
  public static String shortened(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - ELLIPSIS.length())) + ELLIPSIS;
  }

  /** Returns a text's start, without the quotes or white space around it or a byte order mark. */
  static String unquoted(byte[] bytes, long span) {
    int length = Math.min(MAX_BYTES, Span.length(span));
    return new String(bytes, Span.start(span), length, StandardCharsets.UTF_8)
        .replaceAll("^[\\x{FEFF}\\s\"'`]+|[\\s\"'`\\\\]+$", "");
  }
}
