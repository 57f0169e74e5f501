package org.bitfold.conformance.twin.records;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;
import static org.bitfold.conformance.twin.records.ColumnsDoubles.nearest;
import static org.bitfold.conformance.twin.records.RecordsTerms.u8;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Predicate;
import org.bitfold.conformance.twin.Cursor;

/** A notation, which prints doubles in decimal. */
final class ColumnsNotation {
  private static final BigDecimal TOO_MANY_DIGITS = BigDecimal.TEN.pow(19);

  final int rounding;
  private final int p;
  private final char point;
  private final int below;
  private final int above;
  private final int plainPlaces;
  private final boolean bare;
  private final int scientificPlaces;
  private final char letter;
  private final boolean plus;
  private final int exponentDigits;

  ColumnsNotation(Cursor in) {
    rounding = u8(in, 0, 4, "a rounding");
    p =
        switch (rounding) {
          case 0, 1 -> 0;
          case 2, 3 -> u8(in, 1, 19, "a precision");
          default -> u8(in, 0, 30, "a precision");
        };
    point = (char) in.u8();
    below = u8(in, 0, 30, "below");
    above = u8(in, 0, 31, "above");
    plainPlaces = u8(in, 0, 30, "the number of plain places");
    bare = u8(in, 0, 1, "bare") == 1;
    scientificPlaces = u8(in, 0, 30, "the number of scientific places");
    letter = (char) in.u8();
    plus = u8(in, 0, 1, "plus") == 1;
    exponentDigits = u8(in, 1, 3, "the number of exponent digits");
  }

  String print(long bits) {
    double v = Math.abs(Double.longBitsToDouble(bits));
    rejectIf(!Double.isFinite(v), "a notated double is not finite");
    BigDecimal d = round(v).stripTrailingZeros();
    String digits = d.unscaledValue().toString();
    int x = digits.length() - 1 - d.scale();
    if (rounding == 3) {
      digits = zerosAfter(digits, p);
    }
    String sign = bits < 0 ? "-" : "";
    return sign + (-below <= x && x < above ? plain(digits, x) : scientific(digits, x));
  }

  private BigDecimal round(double v) {
    BigDecimal exact = new BigDecimal(v);
    return switch (rounding) {
      case 0 -> fewestDigits(exact, 17, d -> nearest(d) == v);
      case 1 -> fewestDigits(exact, 9, d -> (float) nearest(d) == (float) v);
      case 2, 3 -> significant(exact, p);
      default -> {
        BigDecimal d = exact.setScale(p, RoundingMode.HALF_EVEN);
        rejectIf(d.movePointRight(p).compareTo(TOO_MANY_DIGITS) >= 0, "over 19 digits");
        yield d;
      }
    };
  }

  private static BigDecimal fewestDigits(BigDecimal exact, int most, Predicate<BigDecimal> enough) {
    int count = 1;
    while (count < most && !enough.test(significant(exact, count))) {
      count++;
    }
    return significant(exact, count);
  }

  private static BigDecimal significant(BigDecimal exact, int count) {
    return exact.round(new MathContext(count, RoundingMode.HALF_EVEN));
  }

  private String plain(String digits, int x) {
    if (x < 0) {
      return (bare ? "" : "0") + fraction("0".repeat(-x - 1) + digits, plainPlaces);
    }
    String filled = zerosAfter(digits, x + 1);
    return filled.substring(0, x + 1) + fraction(filled.substring(x + 1), plainPlaces);
  }

  private String scientific(String digits, int x) {
    String sign = x < 0 ? "-" : plus ? "+" : "";
    String exponent = RecordsPrinter.padded(Integer.toString(Math.abs(x)), exponentDigits);
    String fraction = fraction(digits.substring(1), scientificPlaces);
    return digits.charAt(0) + fraction + letter + sign + exponent;
  }

  private String fraction(String digits, int places) {
    String filled = zerosAfter(digits, places);
    return filled.isEmpty() ? "" : point + filled;
  }

  private static String zerosAfter(String digits, int least) {
    return digits + "0".repeat(Math.max(0, least - digits.length()));
  }
}
