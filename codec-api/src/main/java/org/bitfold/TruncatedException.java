package org.bitfold;

/** The input ends before its stream does. */
public final class TruncatedException extends BitfoldException {
  private static final long serialVersionUID = 1;

  /** Creates the exception; the message says where the input ends. */
  public TruncatedException(String message) {
    super(message);
  }
}
