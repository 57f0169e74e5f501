package org.bitfold.conformance.twin;

/** The input is something that docs/format calls invalid. */
public final class InvalidDataException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InvalidDataException(String problem) {
    super(problem);
  }

  public static void rejectIf(boolean invalid, String problem) {
    if (invalid) {
      throw new InvalidDataException(problem);
    }
  }
}
