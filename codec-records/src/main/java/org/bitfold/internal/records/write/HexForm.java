package org.bitfold.internal.records.write;

import java.util.Arrays;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.format.Tag;
import org.jspecify.annotations.Nullable;

/** Hexadecimal numbers of up to 16 digits, all in small letters or all in capitals. */
final class HexForm extends CandidateForm {
  private static final int DIGIT_BITS = 4;

  /** Shorter texts may be words or codes that only happen to use the first six letters. */
  private static final int MIN_USUAL_DIGITS = 4;

  // By byte: its value, or -1.
  private static final byte[] SMALL = values("0123456789abcdef");
  private static final byte[] CAPITAL = values("0123456789ABCDEF");

  private final int minDigits;
  private final boolean capitals;

  private HexForm(int minDigits, boolean capitals) {
    this.minDigits = minDigits;
    this.capitals = capitals;
  }

  private static byte[] values(String digits) {
    byte[] values = new byte[256];
    Arrays.fill(values, (byte) -1);
    for (int i = 0; i < digits.length(); i++) {
      values[digits.charAt(i)] = (byte) i;
    }
    return values;
  }

  /** Returns the form that fits at least {@code needed} texts of a sample, if there is one. */
  static @Nullable HexForm guess(byte[] bytes, Longs sample, int needed) {
    int usual = Span.length(sample.get(sample.count() / 2));
    // The four choices: padded to the usual length or not, each in small letters and in capitals.
    for (int choice = 0;
        choice < 4 && usual >= MIN_USUAL_DIGITS && usual <= PayloadLimits.MAX_HEX_DIGITS;
        choice++) {
      HexForm form = new HexForm(choice < 2 ? usual : 1, choice % 2 == 1);
      if (form.fitsAtLeast(needed, bytes, sample)) {
        return form;
      }
    }
    return null;
  }

  @Override
  boolean fits(byte[] bytes, long text) {
    return parse(bytes, text) != MISFIT;
  }

  @Override
  public void parse(byte[] bytes, Longs texts, Longs numbers) {
    for (int i = 0; i < texts.count(); i++) {
      numbers.set(i, parse(bytes, texts.get(i)));
    }
  }

  private long parse(byte[] bytes, long text) {
    int length = Span.length(text);
    if (length < minDigits
        || length > PayloadLimits.MAX_HEX_DIGITS
        || (length > minDigits && bytes[Span.start(text)] == '0')) {
      return MISFIT;
    }
    byte[] values = capitals ? CAPITAL : SMALL;
    long value = 0;
    // The OR of all digits is negative if one byte is not a digit, so one test at the end suffices.
    int all = 0;
    for (int at = Span.start(text); at < Span.end(text); at++) {
      int digit = values[bytes[at] & 0xFF];
      all |= digit;
      value = (value << DIGIT_BITS) | digit;
    }
    return all < 0 ? MISFIT : value;
  }

  @Override
  public String description() {
    return "hex numbers";
  }

  @Override
  public void sketch(Sketcher sketcher) {
    sketcher.addSigns('0', capitals ? 'A' : 'a');
  }

  @Override
  public void begin(byte[] bytes, Longs texts, FrameOutput out, Pool pool) {
    out.begin(Tag.HEX, texts);
    out.writeByte(minDigits);
    out.writeByte(capitals ? 1 : 0);
  }
}
