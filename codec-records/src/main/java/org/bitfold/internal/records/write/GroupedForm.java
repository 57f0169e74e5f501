package org.bitfold.internal.records.write;

import java.util.Arrays;
import org.bitfold.internal.records.format.Grouping;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.format.Tag;
import org.jspecify.annotations.Nullable;

/** Decimals as spreadsheets save them: digits in groups, and quotes around those with a comma. */
final class GroupedForm implements NumberForm {
  // U+00A0 and U+202F in UTF-8, with the first byte lowest.
  private static final int NO_BREAK_SPACE = 0xA0C2;
  private static final int NARROW_NO_BREAK_SPACE = 0xAF80E2;

  /** The separators that are tried, in order. 0 stands for none. */
  private static final int[] SEPARATORS = {
    0, ',', '.', ' ', '\'', NO_BREAK_SPACE, NARROW_NO_BREAK_SPACE
  };

  /** An empty span, which no form fits. */
  private static final long NOTHING = 0;

  private final Grouping grouping;
  private final DecimalForm decimals;

  private GroupedForm(Grouping grouping, DecimalForm decimals) {
    this.grouping = grouping;
    this.decimals = decimals;
  }

  /** Returns a form that fits at least {@code needed} texts of a sample, if there is one. */
  static @Nullable GroupedForm guess(byte[] bytes, Longs sample, int needed, Longs spare) {
    int quoted = 0;
    for (int i = 0, others = 0; i < sample.count(); i++) {
      if (!mayFit(bytes, sample.get(i)) && ++others > sample.count() - needed) {
        return null;
      }
      quoted += isQuoted(bytes, sample.get(i)) ? 1 : 0;
    }
    byte[] plain = new byte[(sample.count() + 1) * Grouping.MAX_DRESSED];
    byte[] dressed = new byte[Grouping.MAX_DRESSED];
    int lastQuoting = quoted >= needed ? Grouping.ALWAYS : Math.min(quoted, Grouping.IF_COMMA);
    for (int separator : SEPARATORS) {
      if (separator != 0 && !occurs(separator, bytes, sample)) {
        continue;
      }
      for (int quoting = Math.min(quoted, Grouping.IF_COMMA); quoting <= lastQuoting; quoting++) {
        int length = (int) PayloadLimits.bytesFor(PayloadLimits.bits(separator));
        Grouping grouping = new Grouping(separator, length, quoting);
        DecimalForm decimals =
            undressAll(grouping, bytes, sample, needed, spare, plain, dressed)
                ? DecimalForm.guess(plain, spare, needed)
                : null;
        if (decimals != null) {
          // Quotes alone, around nearly every text, are quicker to undo as a prefix and a suffix.
          return separator == 0 && quoted == sample.count()
              ? null
              : new GroupedForm(grouping, decimals);
        }
      }
    }
    return null;
  }

  /**
   * Leaves the plain texts in {@code spare}, as spans of {@code plain}. Returns false once too many
   * do not fit.
   */
  private static boolean undressAll(
      Grouping grouping,
      byte[] bytes,
      Longs sample,
      int needed,
      Longs spare,
      byte[] plain,
      byte[] dressed) {
    for (int i = 0, others = 0; i < sample.count(); i++) {
      int length = Span.length(undress(grouping, bytes, sample.get(i), plain, dressed));
      if (length == 0 && ++others > sample.count() - needed) {
        return false;
      }
      int at = (i + 1) * Grouping.MAX_DRESSED;
      System.arraycopy(plain, 0, plain, at, length);
      spare.set(i, Span.between(at, at + length));
    }
    return true;
  }

  /** A separator that no text has would give what having none gives, which is tried first. */
  private static boolean occurs(int separator, byte[] bytes, Longs sample) {
    for (int i = 0; i < sample.count(); i++) {
      int end = Span.end(sample.get(i));
      if (Lanes.find(bytes, Span.start(sample.get(i)), end, separator, separator) < end) {
        return true;
      }
    }
    return false;
  }

  /** Rules out words, dates and times quickly. */
  private static boolean mayFit(byte[] bytes, long text) {
    int end = Span.end(text);
    for (int at = Span.start(text) + (isQuoted(bytes, text) ? 2 : 1); at < end; at++) {
      if (bytes[at] > '9' || bytes[at] == '-' || bytes[at] == '/') {
        return false;
      }
    }
    return Span.length(text) > 0 && bytes[end - 1] <= '9';
  }

  private static boolean isQuoted(byte[] bytes, long text) {
    return Span.length(text) > 2 && bytes[Span.start(text)] == '"';
  }

  /** Returns the plain text, at the start of {@code plain}, if dressing it gives the text back. */
  private static long undress(
      Grouping grouping, byte[] bytes, long text, byte[] plain, byte[] dressed) {
    int length = 0;
    for (int at = Span.start(text); at < Span.end(text); at++) {
      if (grouping.separatorLength() > 0 && bytes[at] == (byte) grouping.separator()) {
        at += grouping.separatorLength() - 1;
      } else if (bytes[at] != '"') {
        if (length == Grouping.MAX_PLAIN) {
          return NOTHING;
        }
        plain[length++] = bytes[at];
      }
    }
    int end = grouping.dress(plain, length, dressed, 0);
    return Arrays.equals(dressed, 0, end, bytes, Span.start(text), Span.end(text))
        ? Span.between(0, length)
        : NOTHING;
  }

  @Override
  public void parse(byte[] bytes, Longs texts, Longs numbers) {
    byte[] plain = new byte[Grouping.MAX_DRESSED];
    byte[] dressed = new byte[Grouping.MAX_DRESSED];
    for (int i = 0; i < texts.count(); i++) {
      numbers.set(
          i, decimals.valueOf(plain, undress(grouping, bytes, texts.get(i), plain, dressed)));
    }
  }

  @Override
  public String description() {
    return decimals.description() + " as a spreadsheet shows them";
  }

  @Override
  public void begin(byte[] bytes, Longs texts, FrameOutput out, Pool pool) {
    out.begin(Tag.GROUPED, texts);
    out.writeByte(grouping.quoting());
    out.writeByte(grouping.separatorLength());
    for (int i = 0; i < grouping.separatorLength(); i++) {
      out.writeByte(grouping.separator() >>> (Byte.SIZE * i));
    }
    // The plain texts are no longer than the dressed ones, so these claim enough room for them.
    decimals.begin(bytes, texts, out, pool);
  }
}
