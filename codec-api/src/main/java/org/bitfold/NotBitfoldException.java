package org.bitfold;

/** The input does not start like a file of the expected format. */
public final class NotBitfoldException extends BitfoldException {
  private static final long serialVersionUID = 1;

  /** Creates the exception; the message says what was found instead. */
  public NotBitfoldException(String message) {
    super(message);
  }
}
