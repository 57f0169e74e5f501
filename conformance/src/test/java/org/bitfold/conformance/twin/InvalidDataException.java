package org.bitfold.conformance.twin;

/** The input is something that docs/format calls invalid. */
final class InvalidDataException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  InvalidDataException(String problem) {
    super(problem);
  }

  static void rejectIf(boolean invalid, String problem) {
    if (invalid) {
      throw new InvalidDataException(problem);
    }
  }
}
