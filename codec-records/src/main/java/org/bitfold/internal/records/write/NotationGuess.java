package org.bitfold.internal.records.write;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Notation;

/** The notations that may have printed a sample, judged by the features of its texts. */
final class NotationGuess {
  /** A float needs 8 or 9 digits as often as not, and a double 16 or 17. */
  private static final int FLOAT_DIGITS = 8;

  private static final int MAX_FLOAT_DIGITS = 9;
  private static final int MAX_SHORTEST_DIGITS = 17;

  // The plain ranges of Python, JavaScript and Go's JSON, Java, and Go.
  private static final int[][] PLAIN_RANGES = {
    {-4, 15}, {-6, 20}, {-3, 6}, {-4, 5}, {-Notation.MAX_PLACES, Notation.MAX_PLACES}
  };

  /** C's {@code %g} is plain from here up to its precision. */
  private static final int LEAST_PLAIN_IN_C = -4;

  private int numbers;
  private int withExponent;
  private int significant;
  private int shown;
  private boolean bare;
  private byte point = '.';
  private byte letter = 'e';
  private boolean plus = true;
  private int exponentDigits = Notation.MAX_EXPONENT_DIGITS;

  // The fewest and the most places, of the texts without an exponent and of those with one.
  private int leastPlaces = Notation.MAX_PLACES;
  private int mostPlaces;
  private int leastMantissaPlaces = Notation.MAX_PLACES;

  /** Stops once fewer than {@code needed} texts can be numbers. */
  NotationGuess(byte[] bytes, Longs sample, int needed) {
    Numeral numeral = new Numeral();
    for (int i = 0; i < sample.count() && i - numbers <= sample.count() - needed; i++) {
      if (numeral.scan(bytes, sample.get(i))) {
        note(numeral);
      }
    }
  }

  private void note(Numeral numeral) {
    numbers++;
    bare |= numeral.bare;
    shown = Math.max(shown, numeral.shown);
    significant = Math.max(significant, numeral.significant);
    point = numeral.point == 0 ? point : numeral.point;
    if (numeral.letter == 0) {
      leastPlaces = Math.min(leastPlaces, numeral.places);
      mostPlaces = Math.max(mostPlaces, numeral.places);
      return;
    }
    withExponent++;
    letter = numeral.letter;
    plus &= numeral.plus || numeral.exponent < 0;
    exponentDigits = Math.min(exponentDigits, numeral.exponentDigits);
    leastMantissaPlaces = Math.min(leastMantissaPlaces, numeral.places);
  }

  /** Returns how many texts are numbers. */
  int numbers() {
    return numbers;
  }

  /** Returns whether no text is more than an integer. */
  boolean areIntegers() {
    return withExponent == 0 && mostPlaces == 0;
  }

  /** Returns whether the texts have enough digits to tell if they were 32-bit floats. */
  boolean mayBeFloats() {
    return significant >= FLOAT_DIGITS;
  }

  /** Returns the likelier notations first. */
  List<Notation> notations() {
    // Without an example of an exponent, take that of C and Python, which is the commonest.
    // Of the others, only Java prints a capital and then never a mantissa without a point.
    Notation.Scientific scientific =
        withExponent == 0
            ? new Notation.Scientific(0, letter, true, 2)
            : new Notation.Scientific(
                letter == 'E' ? Math.min(leastMantissaPlaces, 1) : 0, letter, plus, exponentDigits);
    List<Notation> found = new ArrayList<>();
    if (2 * withExponent > numbers
        && leastMantissaPlaces + 1 >= significant
        && leastMantissaPlaces < Notation.MAX_DIGITS) {
      found.add(
          new Notation(
              Notation.SIGNIFICANT,
              leastMantissaPlaces + 1,
              point,
              plain(0, -1, 0),
              new Notation.Scientific(leastMantissaPlaces, letter, plus, exponentDigits)));
    }
    if (leastPlaces == mostPlaces) {
      found.add(places(mostPlaces, scientific));
    }
    int minPlaces = Math.min(leastPlaces, 1);
    if (mayBeFloats() && significant <= MAX_FLOAT_DIGITS) {
      found.addAll(shortest(Notation.SHORTEST_FLOAT, minPlaces, scientific));
    }
    // Floats in C's %.9g would pass for the shortest digits of doubles, so that goes first for
    // them.
    int placeOfC = significant == MAX_FLOAT_DIGITS ? found.size() : -1;
    if (significant <= MAX_SHORTEST_DIGITS) {
      found.addAll(shortest(Notation.SHORTEST, minPlaces, scientific));
    }
    int digits = Math.max(1, significant);
    found.add(
        placeOfC < 0 ? found.size() : placeOfC,
        new Notation(
            Notation.SIGNIFICANT,
            digits,
            point,
            plain(LEAST_PLAIN_IN_C, digits - 1, minPlaces),
            scientific));
    if (shown > 0 && shown <= Notation.MAX_DIGITS) {
      found.add(
          new Notation(
              Notation.SIGNIFICANT_WITH_ZEROS,
              shown,
              point,
              plain(LEAST_PLAIN_IN_C, shown - 1, 0),
              scientific));
    }
    if (leastPlaces < mostPlaces) {
      found.add(places(leastPlaces, scientific));
    }
    return found;
  }

  private List<Notation> shortest(int rounding, int minPlaces, Notation.Scientific scientific) {
    List<Notation> found = new ArrayList<>();
    for (int[] range : PLAIN_RANGES) {
      found.add(new Notation(rounding, 0, point, plain(range[0], range[1], minPlaces), scientific));
    }
    return found;
  }

  private Notation places(int minPlaces, Notation.Scientific scientific) {
    return new Notation(
        Notation.PLACES,
        Math.min(mostPlaces, Notation.MAX_PLACES),
        point,
        plain(-Notation.MAX_PLACES, Notation.MAX_PLACES, minPlaces),
        scientific);
  }

  private Notation.Plain plain(int leastExponent, int greatestExponent, int minPlaces) {
    return new Notation.Plain(leastExponent, greatestExponent, minPlaces, bare);
  }
}
