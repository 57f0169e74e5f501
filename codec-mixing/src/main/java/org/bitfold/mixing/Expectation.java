package org.bitfold.mixing;

/**
 * What the match says of one decision, as a small number.
 *
 * <pre>
 * bits 7..3     2..1                      0
 *      grade    recent misses, up to 3    the expected answer
 * </pre>
 *
 * <p>The grade tells how far the match can be trusted:
 *
 * <pre>
 * 0        there is no match, or the byte has already turned out otherwise
 * 1        a long match has just failed, so the byte is not the expected one
 * 2 to 18  a match of 0 to 15 bytes, or a longer one that is new
 * 19 to 31 a long match, asked about its whole byte: 16 to 31 bytes, 32 to 63, and so on
 * </pre>
 */
final class Expectation {
  static final int STATES = 256;
  static final int NONE = 0;

  private static final int GRADE_SHIFT = 3;
  static final int REFUTED = 1 << GRADE_SHIFT;
  private static final int FIRST_SHORT_GRADE = 2;
  private static final int FIRST_LONG_GRADE = FIRST_SHORT_GRADE + MatchModel.LONG + 1;
  private static final int MAX_MISSES = 3;

  /** The size of the match's input to the mixer. Its weight, chosen by the state, does the rest. */
  private static final int STRENGTH = 512;

  private Expectation() {}

  /** Returns the expectation of a 0. Adding 1 makes it that of a 1. */
  static int ofDecision(MatchModel match) {
    return of(FIRST_SHORT_GRADE + Math.min(MatchModel.LONG, match.length()), match);
  }

  static int ofWholeByte(MatchModel match) {
    int doublings = BinaryDigits.of(match.length() / MatchModel.LONG) - 1;
    return of(FIRST_LONG_GRADE + doublings, match) + 1;
  }

  private static int of(int grade, MatchModel match) {
    return (grade << GRADE_SHIFT) | (Math.min(MAX_MISSES, match.misses()) << 1);
  }

  static int grade(int expectation) {
    return expectation >> GRADE_SHIFT;
  }

  static int strength(int expectation) {
    return expectation == NONE ? 0 : (2 * (expectation & 1) - 1) * STRENGTH;
  }
}
