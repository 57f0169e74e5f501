package org.bitfold;

import java.util.Optional;

/** The data needs a {@link SharedDictionary}, and none was given, or another one. */
public final class DictionaryMismatchException extends BitfoldException {
  private static final long serialVersionUID = 1;

  /** The id of the dictionary that is needed, or its start. */
  private final String needed;

  /**
   * Creates the exception.
   *
   * @param needed the id of the dictionary that the data needs, or the first digits of that id
   * @param given the id of the dictionary that was given, if any
   */
  public DictionaryMismatchException(String needed, Optional<String> given) {
    super(
        new Problem(
            (given.isEmpty() ? "missing" : "wrong")
                + " dictionary: the data needs "
                + needed
                + ", but "
                + given.orElse("none")
                + " was given",
            Problem.Remedy.DICTIONARY));
    this.needed = needed;
  }

  /**
   * Returns the {@linkplain SharedDictionary#id id} of the dictionary that the data needs. For a
   * message of a {@link MessageCoder}, it returns only the first six digits, because a message
   * holds no more.
   */
  public String needed() {
    return needed;
  }
}
