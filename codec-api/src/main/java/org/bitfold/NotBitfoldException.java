package org.bitfold;

/** The input does not start like a file of the expected format. */
public final class NotBitfoldException extends BitfoldException {
  private static final long serialVersionUID = 1;

  /** Whether the message names another format. */
  private final boolean otherFormat;

  /** Creates the exception; the message says what was found instead. */
  public NotBitfoldException(String message) {
    this(message, false);
  }

  /**
   * Creates the exception, and says whether the input is in another well-known compressed format.
   */
  public NotBitfoldException(String message, boolean otherFormat) {
    super(message);
    this.otherFormat = otherFormat;
  }

  /**
   * Returns whether the input starts like a file of another compressor or archiver, such as zip.
   */
  public boolean isOtherFormat() {
    return otherFormat;
  }
}
