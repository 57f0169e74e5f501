package org.bitfold.internal.records.split;

import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.GoldenRatio;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Span;

/**
 * Splits the lines of a log. Words with a digit in them and quoted strings are values, and the rest
 * of a line is its template.
 *
 * <p>The <i>look</i> of a value is a hash of its punctuation marks. Values with much punctuation,
 * such as times or addresses, share a column if they have the same look, whatever the rest of the
 * line says. The column of a plain number is chosen by the words before it.
 */
final class LogFrontEnd implements InnerFrontEnd {
  /** What the text is. */
  enum Setting {
    FILE,
    /** One value of another front end, which is one line. */
    LINE,
    /** One long value, such as the points of an outline. Each of its own values is a record. */
    LIST
  }

  /** The rest of a line with more values counts as another line. */
  private static final int MAX_VALUES_IN_LINE = 256;

  /** A quote that is not closed within this many bytes is treated as an ordinary byte. */
  private static final int MAX_QUOTED = 4096;

  /** A value with this many marks, or this long, gets its column from its look. */
  private static final int DISTINCTIVE_MARKS = 2;

  private static final int DISTINCTIVE_LENGTH = 16;

  /** This many bytes before a plain value, not counting spaces, choose its column. */
  private static final int CONTEXT_BYTES = 24;

  /** With fewer such bytes than this, the column of the previous value counts too. */
  private static final int SHORT_CONTEXT = 4;

  // The lengths of 12:34:56 or 24-01-31, and of 2024-01-31.
  private static final int MIN_DATE_OR_TIME = 8;
  private static final int MAX_DATE = 10;

  /**
   * By byte: 0 if it ends a word. Adding up the entries of a word's bytes counts its digits and its
   * marks, and hashes the marks, with one addition a byte.
   *
   * <pre>
   *  63           40 39    32 31   20 19     0
   * | hash of marks | length | marks | digits |
   * </pre>
   */
  private static final long[] IN_WORD = new long[2 * 256];

  /** The second half of the table is for text in a string, where a backslash ends a word. */
  private static final int NESTED_HALF = 256;

  private static final int MARKS_SHIFT = 20;
  private static final int DIGITS_MASK = (1 << MARKS_SHIFT) - 1;
  private static final int HASH_SHIFT = 40;

  /** A length of 1. The length is never read: it only keeps the entry of a letter from being 0. */
  private static final long IN_ANY_WORD = 1L << Integer.SIZE;

  private static final long HASH_MASK = -1L << HASH_SHIFT;
  private static final int ASCII_END = 128;

  static {
    for (int i = '!'; i < NESTED_HALF; i++) {
      boolean mark = i < ASCII_END && !Character.isLetterOrDigit(i) && i != '-' && i != '+';
      boolean digit = i >= '0' && i <= '9';
      long hash = mark ? ((long) i * i * GoldenRatio.FRACTION_64) & HASH_MASK : 0;
      IN_WORD[i] =
          "[](){}<>=,;\"'|".indexOf(i) >= 0
              ? 0
              : IN_ANY_WORD + hash + (mark ? 1 << MARKS_SHIFT : 0) + (digit ? 1 : 0);
    }
    System.arraycopy(IN_WORD, 0, IN_WORD, NESTED_HALF, NESTED_HALF);
    IN_WORD[NESTED_HALF + '\\'] = 0;
  }

  // The special looks. Any greater look is the hash of a distinctive word.
  private static final int NO_VALUE = -2;
  private static final int QUOTED = 0;
  private static final int PLAIN_WORD = 1;

  private final Skeleton skeleton;

  /** By place in the line. */
  private final int[] steps = new int[MAX_VALUES_IN_LINE];

  private final Quoting quoting;
  private final int half;
  private final Setting setting;
  private byte lineEnd;
  private int end;
  private int place;
  private boolean lineEnded;

  /** The look of the word or string that was scanned last. */
  private int look;

  /** A search for a closing quote has failed up to here. Not repeating it keeps the time linear. */
  private int unquotedUntil;

  LogFrontEnd(Skeleton skeleton, Quoting quoting, Setting setting) {
    this.skeleton = skeleton;
    this.quoting = quoting;
    this.setting = setting;
    half = setting == Setting.FILE ? 0 : NESTED_HALF;
  }

  @Override
  public int split(Rows rows, int from, int to) {
    start(from, to, Lines.end(skeleton.bytes, from, to));
    int at = from;
    while (at < to && !skeleton.isFull()) {
      at = addLine(at);
    }
    return at;
  }

  @Override
  public int splitWithin(int literal, int from, int to) {
    start(from, to, (byte) '\n');
    int at = literal;
    for (place = 0; !skeleton.isFull(); place++) {
      if (place == (setting == Setting.LIST ? 1 : MAX_VALUES_IN_LINE)) {
        skeleton.cutRecord();
        place = 0;
      }
      int next = takeExpected(at);
      next = next < 0 ? parseStep(at, Math.max(at, from)) : next;
      if (next < 0) {
        break;
      }
      place = lineEnded ? -1 : place;
      lineEnded = false;
      at = next;
    }
    return at;
  }

  void start(int from, int to, byte lineEnd) {
    this.lineEnd = lineEnd;
    end = to;
    unquotedUntil = from;
  }

  /** Returns where the line ends, or where it was cut for having too many values. */
  int addLine(int from) {
    int at = from;
    for (place = 0; place < MAX_VALUES_IN_LINE; place++) {
      int next = takeExpected(at);
      next = next < 0 ? parseStep(at, at) : next;
      if (lineEnded) {
        lineEnded = false;
        return next;
      }
      at = next;
    }
    skeleton.endRecord(at, at);
    return at;
  }

  /** Takes the step that came at this point the last time, if it fits. Returns its end, or -1. */
  private int takeExpected(int from) {
    int step = skeleton.expectedAt(from, end);
    if (step == Skeleton.ROOT) {
      return -1;
    }
    byte[] bytes = skeleton.bytes;
    int value = from + Span.length(skeleton.literals[step]);
    if (!skeleton.hasColumn(step)) {
      lineEnded = value > from && bytes[value - 1] == lineEnd;
      if (lineEnded) {
        skeleton.takeEnding(step);
      }
      return lineEnded ? value : -1;
    }
    int valueEnd = bytes[value] == '"' ? afterQuoted(value) : afterWord(value);
    if (look != skeleton.variant(step)) {
      return -1;
    }
    take(step, value, valueEnd);
    return valueEnd;
  }

  /**
   * Takes the text up to the next value and that value, or else the rest of the line. Returns where
   * that ends, or -1 at the end of a nested text.
   */
  private int parseStep(int literal, int from) {
    byte[] bytes = skeleton.bytes;
    int at =
        place == 0 && isStackFrame(from) ? Lanes.find(bytes, from, end, lineEnd, lineEnd) : from;
    int value;
    do {
      value = nextDigitQuoteOrLineEnd(at);
      if (value == end && setting != Setting.FILE) {
        return -1;
      } else if (value == end || bytes[value] == lineEnd) {
        skeleton.endRecord(literal, Math.min(end, value + 1));
        lineEnded = true;
        return Math.min(end, value + 1);
      } else if (bytes[value] == '"') {
        at = afterQuoted(value);
      } else {
        while (value > from && inWord(bytes[value - 1]) != 0) {
          value--;
        }
        at = afterWord(value);
      }
    } while (look == NO_VALUE);
    int step = skeleton.step(literal, value, look);
    if (!skeleton.hasColumn(step)) {
      skeleton.assign(step, columnKey(literal, value));
    }
    take(step, value, at);
    return at;
  }

  private void take(int step, int value, int valueEnd) {
    steps[place] = step;
    skeleton.take(step, value, valueEnd);
  }

  /** A line of a stack trace repeats whole, with its line number, so it is not split. */
  private boolean isStackFrame(int line) {
    byte[] bytes = skeleton.bytes;
    int at = line;
    while (at < end && (bytes[at] == ' ' || bytes[at] == '\t')) {
      at++;
    }
    return at > line && (startsWith(at, "at ") || startsWith(at, "File \""));
  }

  private boolean startsWith(int at, String word) {
    for (int i = 0; i < word.length(); i++) {
      if (at + i >= end || skeleton.bytes[at + i] != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private int nextDigitQuoteOrLineEnd(int from) {
    byte[] bytes = skeleton.bytes;
    for (int at = from; at < end; at += Long.BYTES) {
      // The load may pass the end of the text, but not that of the array. Math.min drops a match
      // past the text.
      long word = Words.getLong(bytes, at, bytes.length);
      long found = Lanes.digits(word) | Lanes.equalTo(word, '"') | Lanes.equalTo(word, lineEnd);
      if (found != 0) {
        return Math.min(end, at + Lanes.first(found));
      }
    }
    return end;
  }

  /** Returns the place after the closing quote or, if the line has none, after the opening one. */
  private int afterQuoted(int open) {
    byte[] bytes = skeleton.bytes;
    int limit = open + Math.min(MAX_QUOTED, end - open);
    for (int at = open + quoting.repeats(); open >= unquotedUntil; at += quoting.repeats()) {
      at = Lanes.find(bytes, at, limit, '"', lineEnd);
      if (at == limit || bytes[at] == lineEnd) {
        unquotedUntil = at;
      } else if (quoting.closes(bytes, at)) {
        int after = Math.min(end, at + quoting.repeats());
        // A key of JSON belongs to the template.
        look = after < end && bytes[after] == ':' ? NO_VALUE : QUOTED;
        return after;
      }
    }
    look = NO_VALUE;
    return open + 1;
  }

  /** Returns where a word ends, and notes its look: a hash of its marks, if it is distinctive. */
  private int afterWord(int from) {
    byte[] bytes = skeleton.bytes;
    int at = from;
    int end = this.end;
    long sum = 0;
    for (; at < end; at++) {
      long entry = inWord(bytes[at]);
      if (entry == 0 && (at - from < MIN_DATE_OR_TIME || !continuesTime(from, at))) {
        break;
      }
      sum += entry;
    }
    if ((sum & DIGITS_MASK) == 0) {
      look = NO_VALUE;
      return at;
    }
    int marks = (int) sum >>> MARKS_SHIFT;
    // A colon or full stop at the end belongs to the sentence.
    at -= bytes[at - 1] == ':' || bytes[at - 1] == '.' ? 1 : 0;
    boolean distinctive = marks >= DISTINCTIVE_MARKS || at - from >= DISTINCTIVE_LENGTH;
    look = distinctive ? (int) (sum >>> HASH_SHIFT) + PLAIN_WORD + 1 : PLAIN_WORD;
    return at;
  }

  /** Keeps a date with the time after it, and a time with the milliseconds after its comma. */
  private boolean continuesTime(int from, int at) {
    byte[] bytes = skeleton.bytes;
    // The two cases, with ^ at `at`:  2024-01-31 12:34:56    12:34:56,789
    //                                           ^                    ^
    if (end - at < 4 || (bytes[at + 3] != ':' && bytes[at - 3] != ':')) {
      return false;
    }
    if (!isDigit(at - 1) || !isDigit(at + 1) || !isDigit(at + 2)) {
      return false;
    }
    return bytes[at] == ','
        ? bytes[at - 3] == ':'
        : bytes[at] == ' ' && bytes[at + 3] == ':' && isDigit(from) && at - from <= MAX_DATE;
  }

  private long inWord(byte value) {
    // The masks let HotSpot drop the bounds check.
    return IN_WORD[(half & NESTED_HALF) + (value & 0xFF)];
  }

  private boolean isDigit(int at) {
    return skeleton.bytes[at] >= '0' && skeleton.bytes[at] <= '9';
  }

  private long columnKey(int literal, int value) {
    long key = look;
    if (key > PLAIN_WORD) {
      //  63                                   32 31   0
      // | earlier values in line with this look | look |
      for (int earlier = 0; earlier < place; earlier++) {
        key += skeleton.variant(steps[earlier]) == look ? 1L << Integer.SIZE : 0;
      }
      return key;
    }
    int seen = 0;
    for (int at = value - 1; at >= literal && seen < CONTEXT_BYTES; at--) {
      if (skeleton.bytes[at] != ' ') {
        key = (key + skeleton.bytes[at]) * GoldenRatio.FRACTION_64;
        seen++;
      }
    }
    return seen < SHORT_CONTEXT && place > 0
        ? (key
                + Long.rotateLeft(
                    skeleton.key(skeleton.columns[steps[place - 1]]) + 1, Integer.SIZE))
            * GoldenRatio.FRACTION_64
        : key;
  }

  @Override
  public String name(int column, int textStart) {
    int step = 1;
    while (skeleton.columns[step] != column) {
      step++;
    }
    long literal = skeleton.literals[step];
    int from = Math.max(Span.start(literal), Span.end(literal) - CONTEXT_BYTES);
    String before = ColumnNames.unquoted(skeleton.bytes, Span.between(from, Span.end(literal)));
    int place = 0;
    for (int at = step; at != Skeleton.ROOT; at = skeleton.parents[at]) {
      place++;
    }
    return before.length() < SHORT_CONTEXT ? "value " + place + " of a line" : "after " + before;
  }
}
