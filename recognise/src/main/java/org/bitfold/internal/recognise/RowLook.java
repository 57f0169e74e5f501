package org.bitfold.internal.recognise;

import java.nio.ByteOrder;
import java.util.Optional;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Rows;

/** Tells tables, SQL, JSON and logs from other bytes, by a few windows that vote. */
public final class RowLook {
  private static final int WINDOWS = 3;
  private static final int WINDOW = 1536;

  /** A window with too few lines in it is taken again, this much longer, at most twice. */
  private static final int WIDENING = 8;

  private static final int MAX_WINDOW = WINDOW * WIDENING * WIDENING;
  private static final int UNITS_SAMPLED = 64;

  private RowLook() {}

  /** Returns the order of UTF-16, if most 16-bit units have a zero in the same half. */
  public static Optional<ByteOrder> utf16(Source bytes) {
    int units = Math.min(UNITS_SAMPLED, bytes.remaining() / 2);
    int lean = 0;
    for (int i = 0; i < units; i++) {
      int at = bytes.position() + 2 * (int) ((long) i * (bytes.remaining() / 2) / units);
      lean += (bytes.array()[at + 1] == 0 ? 1 : 0) - (bytes.array()[at] == 0 ? 1 : 0);
    }
    return 4 * Math.abs(lean) <= 3 * units
        ? Optional.empty()
        : Optional.of(lean > 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
  }

  /** Returns the syntax that most windows show, in ASCII, its extensions or UTF-16. */
  public static Optional<Rows> find(Source bytes) {
    Optional<ByteOrder> order = utf16(bytes);
    int unit = order.isPresent() ? 2 : 1;
    int low = order.isPresent() && order.get() == ByteOrder.BIG_ENDIAN ? 1 : 0;
    int units = bytes.remaining() / unit;
    Rows first = null;
    Rows found = null;
    int misses = 0;
    for (int place = 0; place < WINDOWS && misses < 2; place++) {
      TextWindow window;
      int size = WINDOW;
      do {
        int length = Math.min(size, units);
        int skipped = (int) ((long) (units - length) * (2 * place + 1) / (2 * WINDOWS));
        window =
            new TextWindow(bytes.array(), bytes.position() + unit * skipped + low, unit, length);
        size *= WIDENING;
      } while (window.needsMoreLines() && window.length() < units && size <= MAX_WINDOW);
      found = window.syntax().orElse(null);
      if (found == null) {
        misses++;
      } else if (first == null) {
        first = found;
      } else if (first.syntax() == found.syntax() && first.separator() == found.separator()) {
        break;
      }
    }
    return misses >= 2 ? Optional.empty() : Optional.ofNullable(found != null ? found : first);
  }
}
