package org.bitfold.internal.records.sift;

import java.util.List;
import org.bitfold.internal.records.format.Decimal;
import org.bitfold.internal.records.format.Field;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.read.Numerals;

/**
 * Selects the numbers whose texts may hold a stretch of a needle, without printing them. Each place
 * where the stretch could lie fixes some digits, which makes a test on the remainder: a number has
 * {@code 42} before its last digit if its remainder by 1000 is from 420 to 429.
 *
 * <p>It may select too many, because all that it selects is printed and matched as text.
 */
final class NumberSieve {
  private static final int HEX_DIGIT_BITS = 4;
  private static final String DIGITS = "0123456789";

  private final Automaton needle;
  private final byte[] heap;
  private final Longs numbers;

  /** No magnitude is greater. */
  private final long bound;

  /** So many numbers have been selected, and moved to the front. */
  private int count;

  private boolean all;

  NumberSieve(Automaton needle, byte[] heap, Longs numbers) {
    this.needle = needle;
    this.heap = heap;
    this.numbers = numbers;
    bound = orOfMagnitudes(numbers);
  }

  Longs select(Numerals numerals, List<Stretch> stretches) {
    for (Stretch stretch : stretches) {
      if (numerals instanceof Numerals.Decimals decimals) {
        selectDecimals(decimals.format(), stretch);
      } else if (numerals instanceof Numerals.Picture picture) {
        selectPictures(picture, stretch);
      } else {
        selectHex(((Numerals.Hex) numerals).capitals() ? "ABCDEF" : "abcdef", stretch);
      }
    }
    return all ? numbers : numbers.first(count);
  }

  /** A wildcard fixes no digit, so only the longest run between wildcards is tested. */
  private void selectDecimals(Decimal format, Stretch stretch) {
    String signs = DIGITS + (char) (format.point() & 0xFF) + '-';
    Stretch longest = new Stretch(stretch.from(), stretch.from());
    for (int from = stretch.from(), i = from; i < stretch.to(); i++) {
      int matches = needle.matchesAmong(i, signs);
      if (matches == 0) {
        return;
      }
      from = Integer.bitCount(matches) == 1 ? from : i + 1;
      longest = i + 1 - from > longest.length() ? new Stretch(from, i + 1) : longest;
    }
    if (longest.length() == 0 || (format.point() != '.' && format.point() != ',')) {
      all |= stretch.length() > 0 || format.minInteger() == 0;
    } else {
      selectDecimals(
          format, signs, longest, longest.to() == stretch.to() && stretch.endsTheValue(needle));
    }
  }

  private void selectDecimals(Decimal format, String signs, Stretch stretch, boolean endsTheValue) {
    // The last digits of the stretch, as many as a long holds, and how many follow its point.
    long value = 0;
    int digits = 0;
    int fraction = -1;
    for (int i = stretch.from(); i < stretch.to(); i++) {
      int sign = Integer.numberOfTrailingZeros(needle.matchesAmong(i, signs));
      if (sign < DIGITS.length()) {
        value = value % Decimal.powerOfTen(Decimal.MAX_DIGITS - 1) * 10 + sign;
        digits = Math.min(digits + 1, Decimal.MAX_DIGITS);
        fraction += fraction < 0 ? 0 : 1;
      } else if (signs.charAt(sign) != '-' && fraction < 0) {
        fraction = 0;
      } else if (signs.charAt(sign) != '-' || i > stretch.from()) {
        return;
      }
    }
    if (value == 0) {
      // Zeros may be padding, and any number may have a sign or a point.
      all = true;
      return;
    }
    // The stretch may be followed by so many digits of the number, whether or not they are printed.
    int least = fraction < 0 ? 0 : format.scale() - fraction;
    int most = fraction >= 0 ? least : endsTheValue ? format.scale() : Decimal.MAX_DIGITS;

    for (int after = least;
        after >= 0 && after <= most && value <= bound / Decimal.powerOfTen(after);
        after++) {
      long unit = Decimal.powerOfTen(after);
      boolean isHighest = after + digits > Decimal.MAX_DIGITS;
      selectByRemainder(isHighest ? 0 : Decimal.powerOfTen(after + digits), value * unit, unit);
    }
  }

  private void selectHex(String letters, Stretch stretch) {
    long mask = 0;
    long value = 0;
    for (int i = stretch.from(); i < stretch.to(); i++) {
      int matches = needle.matchesAmong(i, DIGITS + letters);
      if (matches == 0) {
        return;
      }
      mask = (mask << HEX_DIGIT_BITS) | (Integer.bitCount(matches) == 1 ? 0xF : 0);
      value = (value << HEX_DIGIT_BITS) | Integer.numberOfTrailingZeros(matches);
    }
    int bits = HEX_DIGIT_BITS * stretch.length();
    int most = Math.min(Long.SIZE - bits, stretch.endsTheValue(needle) ? 0 : Long.SIZE);
    for (int shift = 0; shift <= most && bits > 0; shift += HEX_DIGIT_BITS) {
      selectByBits(mask << shift, (value & mask) << shift);
    }
  }

  private void selectPictures(Numerals.Picture picture, Stretch stretch) {
    int spare = Automaton.length(picture.text()) - stretch.length();
    int most = stretch.startsTheValue() ? Math.min(0, spare) : spare;
    for (int at = stretch.endsTheValue(needle) ? Math.max(0, spare) : 0; at <= most; at++) {
      if (fits(picture, stretch, at)) {
        selectByFields(picture.fields(), stretch, at);
      }
    }
  }

  /** Returns whether the stretch can lie at an offset in the picture, with some digits. */
  private boolean fits(Numerals.Picture picture, Stretch stretch, int at) {
    long inFields = 0;
    for (Field field : picture.fields()) {
      inFields |= ((1L << field.width()) - 1) << field.offset();
    }
    for (int i = stretch.from(), place = at; i < stretch.to(); i++, place++) {
      boolean agrees =
          (inFields & (1L << place)) != 0
              ? needle.matchesAmong(i, DIGITS) != 0
              : needle.matchesAt(i, Automaton.byteAt(heap, picture.text(), place));
      if (!agrees) {
        return false;
      }
    }
    return true;
  }

  /** Tests the lowest run of fields that the stretch covers. They are digits of mixed radices. */
  private void selectByFields(List<Field> fields, Stretch stretch, int at) {
    long weight = 1;
    long unit = 0;
    long least = 0;
    boolean inRun = true;
    long modulus = 0;
    for (Field field : fields) {
      boolean within =
          field.offset() >= at && field.offset() + field.width() <= at + stretch.length();
      long value = within ? parse(stretch.from() + field.offset() - at, field.width()) : -1;
      boolean covered = value >= 0;
      long digit = covered ? value - field.least() : 0;
      if (digit < 0 || digit >= field.radix()) {
        return;
      }
      inRun &= (covered || unit == 0) && weight <= Long.MAX_VALUE / field.radix();
      if (inRun && covered) {
        unit = unit == 0 ? weight : unit;
        least += digit * weight;
        modulus = weight * field.radix();
      }
      weight *= inRun ? field.radix() : 1;
    }
    all |= unit == 0;
    selectByRemainder(modulus, least, unit);
  }

  /** Returns the number that some places spell, or -1 if one of them is a wildcard. */
  private long parse(int from, int digits) {
    long value = 0;
    for (int i = from; i < from + digits; i++) {
      int matches = needle.matchesAmong(i, DIGITS);
      if (Integer.bitCount(matches) > 1) {
        return -1;
      }
      value = 10 * value + Integer.numberOfTrailingZeros(matches);
    }
    return value;
  }

  /** Selects by the remainder of the magnitude. With a modulus of 0, that is the magnitude. */
  private void selectByRemainder(long modulus, long least, long width) {
    if (all) {
      return;
    } else if (modulus == 0) {
      selectByProduct(1, least, width);
      return;
    }
    // This is 2^64 / modulus, rounded up. Times a magnitude, it overflows once for each whole
    // modulus. That leaves the remainder times itself, plus an error that is below the magnitude.
    long reciprocal = Long.divideUnsigned(-1L, modulus) + 1;
    if (bound < reciprocal && width <= modulus / 2) {
      selectByProduct(reciprocal, least * reciprocal, width * reciprocal);
    } else {
      selectByDividing(modulus, least, width);
    }
  }

  private void selectByProduct(long factor, long least, long width) {
    for (int i = count; i < numbers.count(); i++) {
      // The sums make this an unsigned comparison, as Long.compareUnsigned does with more branches.
      if (magnitude(numbers.get(i)) * factor - least + Long.MIN_VALUE < width + Long.MIN_VALUE) {
        select(i);
      }
    }
  }

  private void selectByDividing(long modulus, long least, long width) {
    // Neighbours mostly have the same quotient, so this seldom divides.
    long base = 0;
    for (int i = count; i < numbers.count(); i++) {
      long magnitude = magnitude(numbers.get(i));
      if (((magnitude - base) | (modulus - 1 - (magnitude - base))) < 0) {
        base = magnitude - magnitude % modulus;
      }
      long above = magnitude - base - least;
      if ((above | (width - 1 - above)) >= 0) {
        select(i);
      }
    }
  }

  private void selectByBits(long mask, long bits) {
    for (int i = count; i < numbers.count(); i++) {
      if ((numbers.get(i) & mask) == bits) {
        select(i);
      }
    }
  }

  private void select(int index) {
    long number = numbers.get(index);
    numbers.set(index, numbers.get(count));
    numbers.set(count++, number);
  }

  private static long magnitude(long number) {
    return Math.abs(number) & Long.MAX_VALUE;
  }

  private static long orOfMagnitudes(Longs numbers) {
    long bits = 0;
    for (int i = 0; i < numbers.count(); i++) {
      bits |= magnitude(numbers.get(i));
    }
    return bits;
  }
}
