package org.bitfold;

/** The work would exceed a limit. If the limit can be raised, the message says how. */
public final class LimitExceededException extends BitfoldException {
  private static final long serialVersionUID = 1;

  /** The limits. Later releases may add more. */
  public enum Limit {
    /** The number of bytes that may be produced. */
    OUTPUT,
    /** The Java heap. */
    MEMORY
  }

  /** Which limit was exceeded. */
  private final Limit limit;

  /** Creates the exception. */
  public LimitExceededException(Limit limit, String message) {
    this(limit, new Problem(String.valueOf(message)));
  }

  /** Creates the exception for a problem that may have a remedy. */
  public LimitExceededException(Limit limit, Problem problem) {
    super(problem);
    this.limit = limit;
  }

  /** Returns which limit was exceeded. */
  public Limit limit() {
    return limit;
  }
}
