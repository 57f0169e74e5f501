package org.bitfold.internal.recognise;

import java.util.ArrayList;
import java.util.List;

/**
 * A value as Python prints it, such as {@code [('x', '<f4', (2, 3))]}.
 *
 * @param text a string without its quotes and with its escapes as they are, or a word
 * @param items what the brackets hold. A dictionary's keys and values alternate
 */
record PythonLiteral(Kind kind, String text, List<PythonLiteral> items) {
  enum Kind {
    STRING,
    /** A number, or a name such as {@code True}. */
    WORD,
    TUPLE,
    LIST,
    DICTIONARY,
    /** Stands for a malformed value, or for one that is not there. */
    MISSING
  }

  private static final PythonLiteral MISSING = new PythonLiteral(Kind.MISSING, "", List.of());

  /** Bounds the stack. Python's own parser has the same limit. */
  private static final int MAX_DEPTH = 200;

  /** Parses the value at the start of a text. */
  static PythonLiteral parse(String text) {
    return new Scanner(text).value(0);
  }

  boolean is(Kind wanted) {
    return kind == wanted;
  }

  PythonLiteral item(int index) {
    return index < items.size() ? items.get(index) : MISSING;
  }

  /** Returns a dictionary's value for a key. */
  PythonLiteral get(String key) {
    for (int i = 0; i < items.size(); i += 2) {
      if (items.get(i).text.equals(key)) {
        return item(i + 1);
      }
    }
    return MISSING;
  }

  private static final class Scanner {
    private static final String SEPARATORS = " \t\r\n,:";
    private static final String QUOTES = "'\"";
    private static final String WORD_ENDS = SEPARATORS + QUOTES + "()[]{}";

    private final String text;
    private int at;

    Scanner(String text) {
      this.text = text;
    }

    PythonLiteral value(int depth) {
      skipSeparators();
      if (at == text.length() || depth > MAX_DEPTH) {
        return MISSING;
      }
      return switch (text.charAt(at)) {
        case '(' -> brackets(Kind.TUPLE, ")", depth);
        case '[' -> brackets(Kind.LIST, "]", depth);
        case '{' -> brackets(Kind.DICTIONARY, "}", depth);
        default -> wordOrString();
      };
    }

    private PythonLiteral brackets(Kind kind, String closing, int depth) {
      List<PythonLiteral> items = new ArrayList<>();
      at++;
      for (skipSeparators(); !isAtOneOf(closing); skipSeparators()) {
        PythonLiteral item = value(depth + 1);
        if (item.is(Kind.MISSING)) {
          return MISSING;
        }
        items.add(item);
      }
      at++;
      return new PythonLiteral(kind, "", items);
    }

    private PythonLiteral wordOrString() {
      int start = at;
      while (at < text.length() && !isAtOneOf(WORD_ENDS)) {
        at++;
      }
      // A word that touches a quote is a prefix, as in u'name'.
      if (isAtOneOf(QUOTES)) {
        return string();
      }
      return at == start
          ? MISSING
          : new PythonLiteral(Kind.WORD, text.substring(start, at), List.of());
    }

    private PythonLiteral string() {
      char quote = text.charAt(at++);
      int start = at;
      while (at < text.length() && text.charAt(at) != quote) {
        at += text.charAt(at) == '\\' ? 2 : 1;
      }
      return at >= text.length()
          ? MISSING
          : new PythonLiteral(Kind.STRING, text.substring(start, at++), List.of());
    }

    private void skipSeparators() {
      while (isAtOneOf(SEPARATORS)) {
        at++;
      }
    }

    private boolean isAtOneOf(String characters) {
      return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
    }
  }
}
