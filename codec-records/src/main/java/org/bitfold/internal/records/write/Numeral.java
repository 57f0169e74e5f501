package org.bitfold.internal.records.write;

import org.bitfold.internal.records.format.Decimal;
import org.bitfold.internal.records.format.Notation;
import org.bitfold.internal.records.format.PowersOfTen;
import org.bitfold.internal.records.format.Span;

/** Takes apart a number such as {@code -1.50e+07}. One instance serves for many texts in turn. */
final class Numeral {
  /** The significant digits as an unsigned number, without zeros at their end. */
  private long digits;

  /** The power of ten of the last of those digits. */
  private int ten;

  private boolean negative;

  /** How many significant digits there are, without zeros at their end. */
  int significant;

  /** The same with those zeros. */
  int shown;

  /** Whether no digit comes before the point. */
  boolean bare;

  /** How many digits follow the point. */
  int places;

  /** The point, or 0 if there is none. */
  byte point;

  /** The letter before the exponent, or 0 if there is none. The next fields hold only with one. */
  byte letter;

  int exponent;
  int exponentDigits;
  boolean plus;

  /** Returns false if the text is no number, or has too many digits to be a double. */
  boolean scan(byte[] bytes, long text) {
    int at = Span.start(text);
    int end = Span.end(text);
    if (at == end || end - at > Notation.MAX_LENGTH) {
      return false;
    }
    negative = bytes[at] == '-';
    at += negative ? 1 : 0;
    int first = at;
    int pointAt = -1;
    int zeros = 0;
    digits = 0;
    significant = 0;
    for (; at < end; at++) {
      int digit = bytes[at] - '0';
      if (digit == 0) {
        zeros += significant > 0 ? 1 : 0;
      } else if (digit > 0 && digit <= 9) {
        significant += zeros + 1;
        if (significant > Notation.MAX_DIGITS) {
          return false;
        }
        digits = digits * Decimal.powerOfTen(zeros + 1) + digit;
        zeros = 0;
      } else if ((bytes[at] == '.' || bytes[at] == ',') && pointAt < 0) {
        pointAt = at;
      } else {
        break;
      }
    }
    point = pointAt < 0 ? 0 : bytes[pointAt];
    bare = pointAt == first;
    shown = significant + zeros;
    places = pointAt < 0 ? 0 : at - pointAt - 1;
    boolean valid = at > first && scanExponent(bytes, at, end);
    ten = exponent + zeros - places;
    return valid && Math.abs(ten) <= PowersOfTen.MAX_EXPONENT;
  }

  private boolean scanExponent(byte[] bytes, int from, int end) {
    exponent = 0;
    letter = from == end ? 0 : bytes[from];
    if (from >= end - 1 || "eEdD".indexOf(letter) < 0) {
      return from == end;
    }
    plus = bytes[from + 1] == '+';
    boolean minus = bytes[from + 1] == '-';
    exponentDigits = end - from - (plus || minus ? 2 : 1);
    for (int at = end - exponentDigits; at < end; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return false;
      }
      exponent = 10 * exponent + bytes[at] - '0';
    }
    exponent = minus ? -exponent : exponent;
    return exponentDigits >= 1 && exponentDigits <= Notation.MAX_EXPONENT_DIGITS;
  }

  double value() {
    double magnitude = PowersOfTen.nearest(digits, ten);
    return negative ? -magnitude : magnitude;
  }
}
