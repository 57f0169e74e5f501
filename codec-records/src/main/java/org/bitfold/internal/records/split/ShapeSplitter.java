package org.bitfold.internal.records.split;

import java.util.List;
import java.util.Map;
import org.bitfold.internal.records.format.Arena;
import org.bitfold.internal.records.format.Decimal;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Overflow;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.Span;
import org.jspecify.annotations.Nullable;

/**
 * Splits each value of a column again, into the numbers in it and the text around them. {@code
 * 10.0.3.7:80} and {@code 10.0.12.1:443} have one shape, and give five columns.
 */
public final class ShapeSplitter {
  /** The most numbers that are taken from one value. The rest of it stays text. */
  private static final int MAX_NUMBERS = 24;

  /** Texts with more numbers than this, and in many shapes, are lists that LZ77 codes better. */
  private static final int MANY_NUMBERS = 8;

  /** Shapes count as many if there is more than one for this many texts. */
  private static final int TEXTS_PER_SHAPE = 4;

  /** A longer fraction is not joined to its integer part, but becomes a number of its own. */
  private static final int MAX_JOINED_FRACTION = 10;

  // A UUID has groups of 8, 4, 4, 4 and 12 hex digits, with dashes between them.
  private static final int UUID_LENGTH = 36;
  private static final int UUID_FIRST_GROUP = 8;
  private static final int UUID_SECOND_GROUP = 4;

  /** The length of {@code :34} in a time. */
  private static final int CLOCK_PART = 3;

  /** Setting this bit turns an ASCII capital into its small letter. */
  private static final int LOWER_CASE = 0x20;

  // The key of a number's column:
  //  31   16 15        8 7           0
  // | place | hex width | mark before |
  private static final int PLACE_SHIFT = 16;
  private static final int HEX_WIDTH_SHIFT = 8;

  /** A shorter run of letters and digits is likely to be a word, or a number with a unit. */
  private static final int MIN_HEX_DIGITS = 8;

  /** The arena cells that are allowed for each number of a split, until its columns are written. */
  private static final int CELLS_PER_NUMBER = 5;

  /**
   * If a list of this many texts has no room to be split, the frame is retried at half its length.
   * A shorter list is left as it is.
   */
  private static final int WORTH_A_SHORTER_FRAME = 1 << 11;

  private final Skeleton skeleton;
  private final Tabulator tabulator;
  private final Arena arena;
  private int literal;
  private int place;

  ShapeSplitter(Skeleton skeleton, Tabulator tabulator, Arena arena) {
    this.skeleton = skeleton;
    this.tabulator = tabulator;
    this.arena = arena;
  }

  /** Returns the split texts, if those of the sample have numbers and few shapes around them. */
  public @Nullable Table split(byte[] bytes, Longs texts, Longs sample) {
    int room = arena.free() / CELLS_PER_NUMBER - Skeleton.MARGIN;
    if (room < sample.count()) {
      return null;
    }
    try {
      Longs cells = arena.borrow(room + Skeleton.MARGIN);
      if (!splitAll(bytes, sample, cells) || !foundPattern()) {
        return null;
      }
      long expected = (long) skeleton.valueCount * texts.count() / sample.count();
      if (expected > skeleton.maxValues() && texts.count() >= WORTH_A_SHORTER_FRAME) {
        throw Overflow.INSTANCE;
      }
      return splitAll(bytes, texts, cells) ? tabulator.tabulate(List.of()) : null;
    } finally {
      arena.endBorrowing();
    }
  }

  /** Returns false if the numbers do not fit in the skeleton. */
  private boolean splitAll(byte[] bytes, Longs texts, Longs cells) {
    skeleton.start(bytes, cells, Map.of());
    for (int i = 0; i < texts.count(); i++) {
      if (skeleton.isFull()) {
        return false;
      }
      split(Span.start(texts.get(i)), Span.end(texts.get(i)));
    }
    return true;
  }

  private boolean foundPattern() {
    int texts = skeleton.recordCount;
    int numbers = skeleton.valueCount;
    boolean lists =
        numbers > MANY_NUMBERS * texts && TEXTS_PER_SHAPE * skeleton.endingCount() > texts;
    return 2 * numbers > texts && !skeleton.isShapeless() && !lists;
  }

  private void split(int from, int to) {
    byte[] bytes = skeleton.bytes;
    literal = from;
    place = 0;
    // After a long hex number and a dash, as in a UUID, a short run is hex too.
    int hexFrom = -1;
    for (int at = from; at < to && place < MAX_NUMBERS; at++) {
      if (!isHexDigit(bytes[at])) {
        continue;
      }
      int end = at;
      int digits = 0;
      for (; end < to && isHexDigit(bytes[end]); end++) {
        digits += isDigit(bytes[end]) ? 1 : 0;
      }
      if (at == hexFrom || isHex(at, end, digits, to)) {
        addHex(at, end);
        hexFrom = end < to && bytes[end] == '-' ? end + 1 : -1;
        at = end - 1;
      } else {
        at = digits == 0 ? end - 1 : addDecimals(at, end, from, to) - 1;
      }
    }
    skeleton.endRecord(literal, to);
  }

  private boolean isHex(int from, int end, int digits, int to) {
    byte[] bytes = skeleton.bytes;
    boolean startsUuid =
        end - from == UUID_FIRST_GROUP
            && to - end >= UUID_LENGTH - UUID_FIRST_GROUP
            && bytes[end] == '-'
            && bytes[end + (1 + UUID_SECOND_GROUP)] == '-';
    return startsUuid || (end - from >= MIN_HEX_DIGITS && digits > 0 && end - from - digits > 1);
  }

  private void addHex(int from, int to) {
    for (int at = from; at < to && place < MAX_NUMBERS; at += PayloadLimits.MAX_HEX_DIGITS) {
      int end = Math.min(to, at + PayloadLimits.MAX_HEX_DIGITS);
      add(at, end, end - at);
    }
  }

  /** Adds the numbers that start within a run of hex digits, and returns where the last ends. */
  private int addDecimals(int runFrom, int runTo, int from, int to) {
    byte[] bytes = skeleton.bytes;
    int at = runFrom;
    while (at < runTo && place < MAX_NUMBERS) {
      if (!isDigit(bytes[at])) {
        at++;
        continue;
      }
      int start = at;
      at = afterDigits(start, to);
      boolean isFraction =
          start - from >= 2 && bytes[start - 1] == '.' && isDigit(bytes[start - 2]);
      if (isFraction && at - start > MAX_JOINED_FRACTION) {
        // The zeros that lead a long fraction stay in the shape, and the rest is an integer.
        while (start < at - 1 && bytes[start] == '0') {
          start++;
        }
      } else if (!isFraction) {
        at = withFraction(start, withClock(start, at, to), to);
      }
      add(start, at, 0);
    }
    return Math.max(at, runTo);
  }

  /** Keeps {@code 12:34:56} together, but not the year before it in {@code 2015:12:34:56}. */
  private int withClock(int start, int end, int to) {
    byte[] bytes = skeleton.bytes;
    int at = end;
    while (end - start <= 2
        && at < to
        && bytes[at] == ':'
        && afterDigits(at + 1, to) == at + CLOCK_PART) {
      at += CLOCK_PART;
    }
    return at;
  }

  /** Keeps {@code 1.25} together, but neither {@code 1.2.5} nor more digits than a long holds. */
  private int withFraction(int start, int end, int to) {
    byte[] bytes = skeleton.bytes;
    if (end >= to - 1 || bytes[end] != '.' || !isDigit(bytes[end + 1])) {
      return end;
    }
    int after = afterDigits(end + 1, to);
    boolean dotted = after < to - 1 && bytes[after] == '.' && isDigit(bytes[after + 1]);
    return dotted || after - end - 1 > MAX_JOINED_FRACTION || after - start > Decimal.MAX_DIGITS
        ? end
        : after;
  }

  private int afterDigits(int from, int to) {
    int at = from;
    while (at < to && isDigit(skeleton.bytes[at])) {
      at++;
    }
    return at;
  }

  /** A number's column follows from its place, the mark before it, and its width if it is hex. */
  private void add(int from, int to, int hexWidth) {
    int mark = from > literal ? skeleton.bytes[from - 1] & 0xFF : 0;
    boolean telling = hexWidth == 0 && place > 0 && mark != '0' && mark != '-';
    skeleton.add(
        literal,
        from,
        to,
        (place++ << PLACE_SHIFT) | (hexWidth << HEX_WIDTH_SHIFT) | (telling ? mark : 0));
    literal = to;
  }

  private static boolean isDigit(byte value) {
    return value >= '0' && value <= '9';
  }

  private static boolean isHexDigit(byte value) {
    return isDigit(value) || ((value | LOWER_CASE) >= 'a' && (value | LOWER_CASE) <= 'f');
  }
}
