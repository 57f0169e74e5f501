package org.bitfold.internal.recognise;

import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.recognise.Content.Syntax;

/**
 * Detects records, such as those of tables and logs. A few windows of the text each vote for a
 * syntax.
 */
public final class RowLook {
  private static final int WINDOWS = 3;
  private static final int MAJORITY = 2;

  /**
   * A text of up to this many bytes gets only the middle window, since each costs as much as
   * compressing it.
   */
  private static final int SHORT_TEXT = 16 << 10;

  /** The length of a window in characters, before any widening. */
  private static final int WINDOW = 1536;

  /** A window with too few lines in it is taken again, this many times as long, at most twice. */
  private static final int WIDENING = 8;

  private static final int MAX_WINDOW = WINDOW * WIDENING * WIDENING;

  /** How many 16-bit units are sampled to detect UTF-16. */
  private static final int UNITS_SAMPLED = 64;

  /** The zeros in one half of the units must outnumber those in the other by over this share. */
  private static final double MIN_LEAN = 0.75;

  private static final byte[] XML_DECLARATION = "<?xml ".getBytes(StandardCharsets.US_ASCII);

  private RowLook() {}

  /** Returns the order of UTF-16, if most 16-bit units have a zero in the same half. */
  public static Optional<ByteOrder> utf16(Source bytes) {
    int units = Math.min(UNITS_SAMPLED, bytes.remaining() / 2);
    int lean = 0;
    for (int i = 0; i < units; i++) {
      int at = bytes.position() + 2 * (int) ((long) i * (bytes.remaining() / 2) / units);
      lean += (bytes.array()[at + 1] == 0 ? 1 : 0) - (bytes.array()[at] == 0 ? 1 : 0);
    }
    return Math.abs(lean) <= MIN_LEAN * units
        ? Optional.empty()
        : Optional.of(lean > 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
  }

  /** Returns the syntax that most windows show, in ASCII, its extensions or UTF-16. */
  public static Optional<Rows> find(Source bytes) {
    Optional<Rows> database = SqlitePage.find(bytes);
    if (database.isPresent()) {
      return database;
    }
    if (startsAsXml(bytes)) {
      return Optional.of(new Rows(Syntax.XML, 0, 0));
    }
    Optional<ByteOrder> order = utf16(bytes);
    if (bytes.remaining() <= SHORT_TEXT) {
      return window(bytes, order, WINDOWS / 2).syntax();
    }
    List<Rows> votes = new ArrayList<>();
    for (int place = 0; place < WINDOWS && place - votes.size() < MAJORITY; place++) {
      Optional<Rows> vote = window(bytes, order, place).syntax();
      for (Rows earlier : votes) {
        if (vote.isPresent()
            && earlier.syntax() == vote.get().syntax()
            && earlier.separator() == vote.get().separator()) {
          return Optional.of(earlier);
        }
      }
      if (vote.isPresent()) {
        votes.add(vote.get());
      }
    }
    // If the windows found different syntaxes, the lines still have some pattern.
    return votes.size() < MAJORITY ? Optional.empty() : Optional.of(new Rows(Syntax.LINES, 0, 0));
  }

  /** The windows may all lie within the text of one element. */
  private static boolean startsAsXml(Source bytes) {
    int end = bytes.position() + Math.min(XML_DECLARATION.length, bytes.remaining());
    return Arrays.equals(
        bytes.array(), bytes.position(), end, XML_DECLARATION, 0, XML_DECLARATION.length);
  }

  private static TextWindow window(Source bytes, Optional<ByteOrder> utf16, int place) {
    int unit = utf16.isPresent() ? 2 : 1;
    int first =
        bytes.position() + (utf16.isPresent() && utf16.get() == ByteOrder.BIG_ENDIAN ? 1 : 0);
    int units = bytes.remaining() / unit;
    for (int size = WINDOW; ; size *= WIDENING) {
      int length = Math.min(size, units);
      int skipped = (int) ((long) (units - length) * (2 * place + 1) / (2 * WINDOWS));
      TextWindow window = new TextWindow(bytes.array(), first + unit * skipped, unit, length);
      if (!window.needsMoreLines() || length == units || size == MAX_WINDOW) {
        return window;
      }
    }
  }
}
