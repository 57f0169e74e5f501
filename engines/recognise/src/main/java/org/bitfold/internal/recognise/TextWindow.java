package org.bitfold.internal.recognise;

import java.util.Optional;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.recognise.Content.Syntax;

/** A window of text, whose syntax is guessed from counts of its punctuation and digits. */
final class TextWindow {
  /** A window with fewer lines is too short to judge, unless it is SQL or JSON. */
  private static final int MIN_LINES = 6;

  /** Text has fewer control characters than one in this many bytes. */
  private static final int BYTES_PER_CONTROL = 64;

  /** Logs have more digits than one in this many bytes. Prose and most source code have fewer. */
  private static final int BYTES_PER_DIGIT = 30;

  /** In lines of figures, more than one in this many bytes other than spaces is a digit. */
  private static final int SIGNS_PER_DIGIT = 3;

  /** JSON objects have more keys than one in this many bytes. */
  private static final int BYTES_PER_KEY = 200;

  private static final int MIN_CLOSING_TAGS = 3;

  /** JSON arrays have more commas than one in this many bytes. */
  private static final int BYTES_PER_COMMA = 50;

  /** In JSON, at most one line in this many may fail {@link #startsJsonLine}. */
  private static final int LINES_PER_OTHER_LINE = 4;

  // SQL has more than one tuple for this many lines, and for this many JSON keys.
  private static final int LINES_PER_TUPLE = 4;
  private static final int KEYS_PER_TUPLE = 8;

  /** A log has at least one time, such as 12:34:56, in this many lines. */
  private static final int LINES_PER_TIME = 32;

  // A line starts with a timestamp if STAMP_DIGITS of its first STAMP_LENGTH bytes are digits.
  private static final int STAMP_LENGTH = 14;
  private static final int STAMP_DIGITS = 10;

  /** Setting this bit turns an ASCII capital into its small letter. */
  private static final int LOWER_CASE = 0x20;

  private static final int HIVE_SEPARATOR = 0x01;

  /** The control characters that occur in text, as a set with one bit for each. */
  private static final int TEXT_CONTROLS =
      1 << '\t' | 1 << '\n' | 1 << '\r' | 1 << Look.ESCAPE | 1 << HIVE_SEPARATOR;

  private static final int PADDING_PER_LINE = 3;

  private static final int COUNTED_AT_ONCE = 256;

  /** By byte: whether what stands around it tells of the syntax. */
  private static final boolean[] MARKS = new boolean[256];

  static {
    for (char mark : ":(/\n\r".toCharArray()) {
      MARKS[mark] = true;
    }
  }

  private final byte[] bytes;
  private final int from;
  private final int unit;
  private final int length;
  private final int[] counts = new int[256];
  private int controls;
  private int digits;
  private int keys;
  private int times;
  private int tuples;

  private int stampedLines;
  private int closingTags;
  private int taggedLines;

  /** Whether lines end with a carriage return alone, which then reads as a line feed. */
  private final boolean returnsOnly;

  /** The lines that do not look like JSON. */
  private int otherLines;

  /** {@code unit} is 1, or 2 for UTF-16, of which only every second byte is read. */
  TextWindow(byte[] bytes, int from, int unit, int length) {
    this.bytes = bytes;
    this.from = from;
    this.unit = unit;
    this.length = length;
    int feed = 0;
    while (feed < length && bytes[from + unit * feed] != '\n') {
      feed++;
    }
    returnsOnly = feed == length;
    count();
    if (!isText()) {
      return;
    }
    for (int i = nextMark(0); i < length; i = nextMark(i + 1)) {
      noteMark(i);
    }
  }

  /** It stops early if the bytes are no text. */
  private void count() {
    for (int start = 0; start < length && isText(); start += COUNTED_AT_ONCE) {
      int stop = from + unit * Math.min(length, start + COUNTED_AT_ONCE);
      for (int at = from + unit * start; at < stop; at += unit) {
        counts[bytes[at] & 0xFF]++;
      }
      controls = 0;
      for (int control = 0; control < ' '; control++) {
        controls += counts[control] * oneIfNotInText(control);
      }
    }
    if (returnsOnly) {
      counts['\n'] = counts['\r'];
      counts['\r'] = 0;
    }
    for (int digit = '0'; digit <= '9'; digit++) {
      digits += counts[digit];
    }
  }

  private int nextMark(int start) {
    int i = start;
    while (i < length && !MARKS[bytes[from + unit * i] & 0xFF]) {
      i++;
    }
    return i;
  }

  private void noteMark(int i) {
    switch (at(i)) {
      case ':' -> {
        keys += before(i) == '"' ? 1 : 0;
        times += isDigit(i - 1) && isDigit(i + 1) && isDigit(i + 2) && at(i + 3) == ':' ? 1 : 0;
      }
      case '(' -> tuples += startsTuple(i) ? 1 : 0;
      case '/' -> closingTags += at(i - 1) == '<' || at(i + 1) == '>' ? 1 : 0;
      case '\n' -> {
        taggedLines += before(i) == '>' || at(i - 1) == '"' ? 1 : 0;
        otherLines += startsJsonLine(i + 1) ? 0 : 1;
        stampedLines += isStamped(i + 1) ? 1 : 0;
      }
      default -> {}
    }
  }

  /**
   * A log often repeats one message, whose lines then have one width. Unlike cells, messages are
   * neither filled up with spaces nor mostly digits.
   */
  private boolean mayBeMessages() {
    int padding = 0;
    for (int i = 1; i < length; i++) {
      padding += at(i) == ' ' && at(i - 1) == ' ' ? 1 : 0;
    }
    return padding < PADDING_PER_LINE * counts['\n'] && 2 * digits < length;
  }

  private static int oneIfNotInText(int control) {
    return ~(TEXT_CONTROLS >>> control) & 1;
  }

  int length() {
    return length;
  }

  /** Returns a byte, or a line feed outside the window. */
  int at(int index) {
    int value = index < 0 || index >= length ? '\n' : bytes[from + unit * index] & 0xFF;
    return value == '\r' && returnsOnly ? '\n' : value;
  }

  boolean has(int value) {
    return counts[value] > 0;
  }

  boolean needsMoreLines() {
    if (!isText()
        || counts['\n'] > LinePatterns.LINES_FOR_PROOF
        || isSql()
        || (isJson() && keys > 0)
        || isXml()) {
      return false;
    }
    return counts['\n'] < MIN_LINES || new LinePatterns(this).stanzas().isPresent();
  }

  Optional<Rows> syntax() {
    int lines = counts['\n'];
    if (!isText()) {
      return Optional.empty();
    } else if (isSql()) {
      return Optional.of(new Rows(Syntax.SQL, 0, 0));
    } else if (isJson()) {
      return Optional.of(new Rows(Syntax.JSON, 0, 0));
    } else if (isXml()) {
      return Optional.of(new Rows(Syntax.XML, 0, 0));
    }
    boolean dense = digits * SIGNS_PER_DIGIT > length - counts[' '];
    if (lines < 2) {
      boolean spaced = dense && counts[' '] * BYTES_PER_COMMA > length;
      return spaced ? Optional.of(new Rows(Syntax.FIGURES, 0, 0)) : Optional.empty();
    }
    LinePatterns patterns = new LinePatterns(this);
    if (patterns.areMetrics()) {
      return Optional.of(new Rows(Syntax.METRICS, 0, 0));
    }
    boolean timed = times * LINES_PER_TIME >= lines || 2 * stampedLines > lines;
    Optional<Rows> table = Separators.find(this, timed);
    boolean hasNumbers = digits * BYTES_PER_DIGIT > length;
    if (table.isPresent()) {
      return table;
    } else if (((dense || has(' ')) && patterns.haveFixedWidth() && !(timed && mayBeMessages()))
        || (hasNumbers && !timed && patterns.areAligned())) {
      // Wrapped base64 and sequences have one width too, but neither spaces nor so many digits.
      return Optional.of(new Rows(Syntax.FIXED, 0, 0));
    }
    Optional<Rows> stanzas = patterns.stanzas();
    return stanzas.isPresent() || !hasNumbers
        ? stanzas
        : Optional.of(new Rows(timed ? Syntax.LOG : dense ? Syntax.FIGURES : Syntax.LINES, 0, 0));
  }

  private boolean isText() {
    return controls <= length / BYTES_PER_CONTROL;
  }

  /** XML has tags, and most of its lines end with one or with an attribute. */
  private boolean isXml() {
    return closingTags >= MIN_CLOSING_TAGS
        && counts['<'] >= closingTags
        && 2 * taggedLines >= counts['\n'];
  }

  private boolean isSql() {
    return tuples >= 2
        && LINES_PER_TUPLE * tuples > counts['\n']
        && counts[','] > tuples
        && KEYS_PER_TUPLE * tuples > keys;
  }

  /**
   * JSON has keys, or else arrays: with no line breaks, or with about a value or a row to a line.
   */
  private boolean isJson() {
    int lines = counts['\n'];
    boolean numbersOnly = 2 * (digits + counts[',']) > length - counts[' '];
    boolean valuePerLine = otherLines == 0 && 2 * counts[','] > lines && counts[','] <= lines + 1;
    boolean arrays = lines == 0 ? numbersOnly || has('[') : valuePerLine || 2 * counts['['] > lines;
    return LINES_PER_OTHER_LINE * otherLines <= lines
        && (keys * BYTES_PER_KEY > length || (arrays && counts[','] * BYTES_PER_COMMA > length));
  }

  /** Returns whether a bracket follows {@code ),} or the last letters of {@code VALUES}. */
  private boolean startsTuple(int bracket) {
    int last = skipSpaceBack(bracket);
    return at(last) == ','
        ? before(last) == ')'
        : (at(last) | LOWER_CASE) == 's'
            && (at(last - 1) | LOWER_CASE) == 'e'
            && (at(last - 2) | LOWER_CASE) == 'u';
  }

  /** A line of JSON is empty, or starts with a bracket or a key, or has one value alone. */
  private boolean startsJsonLine(int start) {
    int i = start;
    while (at(i) == ' ' || at(i) == '\t') {
      i++;
    }
    if (at(i) == '"') {
      do {
        i++;
      } while (at(i) != '"' && at(i) != '\n');
      i++;
      if (at(i) == ':' || (at(i) == ' ' && at(i + 1) == ':')) {
        return true;
      }
    } else if (at(i) == '[') {
      // A log may start with a time in brackets, and goes on after them.
      while (at(i + 1) != '\n') {
        i++;
      }
      return "[]{},".indexOf(at(skipSpaceBack(i + 1))) >= 0 || i == length - 1;
    } else if ("{}],".indexOf(at(i)) >= 0) {
      return true;
    }
    while (at(i) > ' ' && at(i) != ',') {
      i++;
    }
    i += at(i) == ',' ? 1 : 0;
    return at(i) == '\n' || at(i) == '\r';
  }

  /** Returns whether a line starts with so many digits that they are likely to be a time. */
  private boolean isStamped(int start) {
    int found = 0;
    for (int i = start; i < start + STAMP_LENGTH && at(i) != '\n'; i++) {
      found += isDigit(i) ? 1 : 0;
    }
    return found >= STAMP_DIGITS;
  }

  private int before(int index) {
    return at(skipSpaceBack(index));
  }

  private int skipSpaceBack(int index) {
    int i = index - 1;
    while (i > 0 && at(i) <= ' ') {
      i--;
    }
    return i;
  }

  private boolean isDigit(int index) {
    return at(index) >= '0' && at(index) <= '9';
  }
}
