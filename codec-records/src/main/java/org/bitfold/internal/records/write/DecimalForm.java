package org.bitfold.internal.records.write;

import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.Branchless;
import org.bitfold.internal.entropy.GoldenRatio;
import org.bitfold.internal.records.format.Decimal;
import org.bitfold.internal.records.format.Doubles;
import org.bitfold.internal.records.format.FloatRounding;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.format.Tag;
import org.jspecify.annotations.Nullable;

/** Integers and decimals, such as {@code -12}, {@code 007}, {@code 1.50} or {@code 3,25}. */
// A short-circuit operator would add a branch that is hard to predict.
@SuppressWarnings("ShortCircuitBoolean")
final class DecimalForm implements NumberForm {
  /** Decimals with a shorter fraction are not tested for being printed 32-bit floats. */
  private static final int MIN_FLOAT_SCALE = 4;

  /**
   * Longer fractions of varying length are printed doubles. One scale for all would waste digits.
   */
  private static final int MAX_VARYING_SCALE = 10;

  /** Decimals with a shorter fraction are not tested for being printed doubles. */
  private static final int MIN_DOUBLE_SCALE = 5;

  private static final int RECENT_BITS = 11;
  private static final int RECENT = 1 << RECENT_BITS;

  // Masks for valueOf: the value of each ASCII digit, each pair of digits, and each group of four.
  private static final long DIGIT_VALUES = 0x0F * Lanes.ONES;
  private static final long PAIRS = 0x00FF_00FF_00FF_00FFL;
  private static final long FOURS = 0x0000_FFFF_0000_FFFFL;

  // Multiplying by one of these adds 10, 100 or 10,000 times each part to the part above it.
  private static final long JOIN_DIGITS = 1 + (10L << Byte.SIZE);
  private static final long JOIN_PAIRS = 1 + (100L << Short.SIZE);
  private static final long JOIN_FOURS = 1 + (10_000L << Integer.SIZE);

  private final Decimal format;
  private final @Nullable FloatRounding rounding;

  private DecimalForm(Decimal format, @Nullable FloatRounding rounding) {
    this.format = format;
    this.rounding = rounding;
  }

  /** Returns the form that fits most of a sample, if that is at least {@code needed} of it. */
  static @Nullable DecimalForm guess(byte[] bytes, Longs sample, int needed) {
    // A bit for each length of fraction that occurs.
    int lengths = 0;
    int veryLong = 0;
    int padded = 1;
    byte point = '.';
    for (int i = 0, others = 0; i < sample.count(); i++) {
      int end = Span.end(sample.get(i));
      int start = Span.start(sample.get(i));
      start += start < end && bytes[start] == '-' ? 1 : 0;
      int at = afterDigits(bytes, start, end);
      boolean hasPoint = at < end - 1 && (bytes[at] == '.' || bytes[at] == ',');
      if (start == end
          || end - start > Decimal.MAX_DIGITS + 1
          || (hasPoint ? afterDigits(bytes, at + 1, end) : at) != end) {
        if (++others > sample.count() - needed) {
          return null;
        }
        continue;
      }
      point = hasPoint ? bytes[at] : point;
      lengths |= 1 << (hasPoint ? end - at - 1 : 0);
      veryLong += hasPoint && end - at - 1 > MAX_VARYING_SCALE ? 1 : 0;
      padded =
          at == start || (bytes[start] == '0' && at > start + 1)
              ? Math.min(at - start, Decimal.MAX_DIGITS)
              : padded;
    }
    int minFraction = Integer.numberOfTrailingZeros(lengths);
    if (veryLong > 0 && Integer.bitCount(lengths) > 1) {
      if (veryLong > sample.count() - needed) {
        return null;
      }
      lengths &= (2 << MAX_VARYING_SCALE) - 1;
    }
    int scale = PayloadLimits.bits(lengths) - 1;
    if (scale < 0) {
      return null;
    }
    DecimalForm best = null;
    int bestFits = needed - 1;
    // The four choices: with or without padding of the fraction, and of the integer part.
    for (int choice = 0; choice < 4 && bestFits < sample.count(); choice++) {
      Decimal format =
          new Decimal(scale, choice % 2 == 0 ? minFraction : scale, choice < 2 ? 1 : padded, point);
      DecimalForm form = new DecimalForm(format, null);
      int fits = form.fits(bytes, sample);
      if (fits > bestFits) {
        best = form;
        bestFits = fits;
      }
    }
    return best == null ? null : best.shortened(bytes, sample, bestFits);
  }

  /** Returns a form with fewer digits, if the others are only the error of a 32-bit float. */
  private DecimalForm shortened(byte[] bytes, Longs sample, int fits) {
    int scale = format.scale();
    for (int digits = 0;
        scale >= MIN_FLOAT_SCALE && scale <= FloatRounding.MAX_SCALE && digits < scale - 1;
        digits++) {
      DecimalForm form = new DecimalForm(format, new FloatRounding(digits, scale));
      if (form.fits(bytes, sample) >= fits) {
        return form;
      }
    }
    return this;
  }

  private static int afterDigits(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && bytes[at] >= '0' && bytes[at] <= '9') {
      at++;
    }
    return at;
  }

  private int fits(byte[] bytes, Longs sample) {
    int fits = 0;
    for (int i = 0; i < sample.count(); i++) {
      fits += valueOf(bytes, sample.get(i)) == MISFIT ? 0 : 1;
    }
    return fits;
  }

  /** Returns whether the fractions are so long that the texts could be shorter as doubles. */
  boolean mayBeDoubles(byte[] bytes, long example) {
    boolean varying = format.minFraction() < format.scale();
    long value = valueOf(bytes, example);
    boolean finerThanFloats = value != MISFIT && Math.abs(value) >>> Doubles.FLOAT_PRECISION != 0;
    return rounding == null && format.scale() >= MIN_DOUBLE_SCALE && (varying || finerThanFloats);
  }

  /** Returns the number for one text, or {@link #MISFIT}. */
  long valueOf(byte[] bytes, long text) {
    return shorten(parse(bytes, text));
  }

  @Override
  public void parse(byte[] bytes, Longs texts, Longs numbers) {
    if (format.scale() == 0 && format.minInteger() == 1) {
      parseIntegers(bytes, texts, numbers);
    } else if (texts.count() >= RECENT) {
      parseRecurring(bytes, texts, numbers);
    } else {
      for (int i = 0; i < texts.count(); i++) {
        numbers.set(i, parse(bytes, texts.get(i)));
      }
    }
    for (int i = 0; rounding != null && i < texts.count(); i++) {
      numbers.set(i, shorten(numbers.get(i)));
    }
  }

  /** A long column of short decimals has few different ones, so recent results are remembered. */
  private void parseRecurring(byte[] bytes, Longs texts, Longs numbers) {
    // Each slot is a pair: a short text's hash, which no other short text has, and its number.
    long[] recent = new long[2 * RECENT];
    for (int i = 0; i < texts.count(); i++) {
      long text = texts.get(i);
      int length = Span.length(text);
      if (length >= Long.BYTES) {
        numbers.set(i, parse(bytes, text));
        continue;
      }
      // A 1 after the last byte marks the length, and keeps the hash from being 0.
      long hash =
          (Lanes.head(bytes, Span.start(text), length) | (1L << (Byte.SIZE * length)))
              * GoldenRatio.FRACTION_64;
      int pair = 2 * (int) (hash >>> (Long.SIZE - RECENT_BITS));
      if (recent[pair] != hash) {
        recent[pair] = hash;
        recent[pair + 1] = parse(bytes, text);
      }
      numbers.set(i, recent[pair + 1]);
    }
  }

  /** A fast path for the commonest form: unsigned integers of up to 16 digits. */
  private void parseIntegers(byte[] bytes, Longs texts, Longs numbers) {
    for (int i = 0; i < texts.count(); i++) {
      long text = texts.get(i);
      int length = Span.length(text);
      long value = -1;
      if (length > 0 && length <= Long.BYTES) {
        long word = Lanes.head(bytes, Span.start(text), length);
        value = (byte) word != '0' | length == 1 ? valueOf(word, length) : -1;
      } else if (length > 0 && length <= 2 * Long.BYTES && bytes[Span.start(text)] != '0') {
        long high =
            valueOf(Lanes.head(bytes, Span.start(text), length - Long.BYTES), length - Long.BYTES);
        long low = valueOf(Words.getLong(bytes, Span.end(text) - Long.BYTES), Long.BYTES);
        value = (high | low) < 0 ? -1 : high * Decimal.powerOfTen(Long.BYTES) + low;
      }
      numbers.set(i, value >= 0 ? value : parse(bytes, text));
    }
  }

  private long shorten(long printed) {
    if (rounding == null || printed == MISFIT) {
      return printed;
    }
    long shortened = rounding.shortened(printed);
    return rounding.printed(shortened) == printed ? shortened : MISFIT;
  }

  private long parse(byte[] bytes, long text) {
    int length = Span.length(text);
    if (length == 0) {
      return MISFIT;
    }
    int negative = bytes[Span.start(text)] == '-' ? 1 : 0;
    int start = Span.start(text) + negative;
    length -= negative;
    long digits;
    int integerDigits;
    if (length <= Long.BYTES && length > 0) {
      long word = Lanes.head(bytes, start, length);
      integerDigits = Math.min(length, Lanes.first(Lanes.equalTo(word, format.point())));
      digits = shortDigits(word, length, integerDigits);
    } else {
      integerDigits = afterDigits(bytes, start, start + length) - start;
      digits = longDigits(bytes, start, length, integerDigits);
    }
    int fractionDigits = Math.max(0, length - integerDigits - 1);
    // In order: the digits are valid and not -0, the text does not end with its point, the fraction
    // fits the scale, the value fits a long, and neither part has a zero that printing would drop.
    boolean printsBack =
        digits >= negative
            & length - integerDigits != 1
            & fractionDigits <= format.scale()
            & integerDigits + format.scale() <= Decimal.MAX_DIGITS + (format.scale() == 0 ? 1 : 0)
            & isPadded(fractionDigits, format.minFraction(), bytes[start + length - 1])
            & isPadded(integerDigits, format.minInteger(), bytes[start - (length == 0 ? 1 : 0)]);
    return printsBack
        ? Branchless.negateIf(
            digits * Decimal.powerOfTen(format.scale() - fractionDigits), negative)
        : MISFIT;
  }

  /** Returns whether a part has its least number of digits, or more and no zero at its far end. */
  private static boolean isPadded(int digits, int least, byte outermost) {
    return digits == least | (digits > least & outermost != '0');
  }

  /** Returns the value of up to eight bytes without their point, or -1 if one is not a digit. */
  private static long shortDigits(long word, int length, int point) {
    long below = point == Long.BYTES ? -1 : Lanes.firstBytes(point);
    int count = length - (point < length ? 1 : 0);
    // The bytes after the point move down by one, over it.
    long joined = (word & below) | ((word >>> Byte.SIZE) & ~below);
    return count == 0 ? -1 : valueOf(joined, count);
  }

  /**
   * Returns the number in a word's first {@code count} bytes, or -1 if one is not a digit. The
   * other bytes must be zero.
   */
  private static long valueOf(long word, int count) {
    if (Long.bitCount(Lanes.digits(word)) != count) {
      return -1;
    }
    // Shifting the digits to the top pads them with leading zeros. Three multiplications then join
    // neighbouring parts. For 12345678:
    //          63                            0
    // digits  | 8 | 7 | 6 | 5 | 4 | 3 | 2 | 1 |
    // pairs   |  78   |  56   |  34   |  12   |
    // fours   |     5678      |     1234      |
    long digits = (word << (Byte.SIZE * (Long.BYTES - count))) & DIGIT_VALUES;
    digits = ((digits * JOIN_DIGITS) >>> Byte.SIZE) & PAIRS;
    digits = ((digits * JOIN_PAIRS) >>> Short.SIZE) & FOURS;
    return (digits * JOIN_FOURS) >>> Integer.SIZE;
  }

  /** Returns a negative number if a byte is not a digit, or the value is too large. */
  private long longDigits(byte[] bytes, int start, int length, int point) {
    if (length == 0
        || length > Decimal.MAX_DIGITS + 1
        || (point < length && bytes[start + point] != format.point())) {
      return -1;
    }
    long value = 0;
    for (int i = 0; i < length; i++) {
      int digit = bytes[start + i] - '0';
      if (i != point) {
        if (digit < 0 || digit > 9) {
          return -1;
        }
        value = 10 * value + digit;
      }
    }
    return value;
  }

  @Override
  public String description() {
    return rounding != null ? "32-bit floats" : format.scale() == 0 ? "integers" : "decimals";
  }

  @Override
  public void sketch(Sketcher sketcher) {
    sketcher.addSigns('0', '-', format.point());
  }

  @Override
  public void begin(byte[] bytes, Longs texts, FrameOutput out, Pool pool) {
    out.begin(Tag.DECIMAL, texts);
    out.writeByte(format.scale());
    out.writeByte(format.minFraction());
    out.writeByte(format.minInteger());
    out.writeByte(format.point());
    if (rounding != null) {
      out.begin(Tag.FLOAT, texts);
      out.writeByte(rounding.shortScale());
      out.writeByte(rounding.printedScale());
    }
  }
}
