package org.bitfold;

/** The work would pass a limit. The message says how to raise it. */
public final class LimitExceededException extends BitfoldException {
  private static final long serialVersionUID = 1;

  /** The limits. Later releases may add more. */
  public enum Limit {
    /** The number of bytes that may be produced. */
    OUTPUT,
    /** The Java heap. */
    MEMORY
  }

  /** Which limit was met. */
  private final Limit limit;

  /** Creates the error. */
  public LimitExceededException(Limit limit, String message) {
    super(message);
    this.limit = limit;
  }

  /** Returns which limit was met. */
  public Limit limit() {
    return limit;
  }
}
