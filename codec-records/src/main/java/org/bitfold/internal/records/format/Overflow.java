package org.bitfold.internal.records.format;

/** A frame does not fit the encoder's memory or the format's limits, and must be made shorter. */
public final class Overflow extends RuntimeException {
  @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace and no state.
  public static final Overflow INSTANCE = new Overflow();

  private static final long serialVersionUID = 1;

  private Overflow() {
    super("the frame is too large", null, false, false);
  }
}
