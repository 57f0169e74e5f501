package org.bitfold.cli.convert;

import java.util.function.Supplier;

/** The command line asks for something that makes no sense. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }

  public static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new UsageException(message);
    }
  }

  /** Runs a step whose {@link IllegalArgumentException} is about something that the user typed. */
  public static <T> T check(Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }
}
