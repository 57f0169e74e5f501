package org.bitfold.testkit;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Turns what a codec throws into a failure that says which method threw, and on which line. */
final class Calls {
  private static final String TOOLS =
      "(java|jdk|org\\.bitfold\\.(codec|entropy|internal\\.entropy))\\..*";

  private Calls() {}

  /** Returns the result of a method that must neither throw nor return null. */
  static <T> T result(String method, Callable<@Nullable T> call) {
    T result;
    try {
      result = call.call();
    } catch (Exception | Error e) {
      throw threw(method, e);
    }
    if (result == null) {
      throw new AssertionError(method + " returned null");
    }
    return result;
  }

  static void run(String method, Rule.Step call) {
    try {
      call.run();
    } catch (Exception | Error e) {
      throw threw(method, e);
    }
  }

  static AssertionError threw(String who, Throwable thrown) {
    String cause =
        thrown.getMessage() == null && thrown.getCause() != null
            ? ", caused by " + thrown.getCause()
            : "";
    return new AssertionError(who + " threw " + thrown + cause + place(thrown), thrown);
  }

  /** Returns the innermost line that is not in the JDK, a sink, a source or an entropy coder. */
  static String place(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (!frame.getClassName().matches(TOOLS)) {
        return " at " + frame.getFileName() + ":" + frame.getLineNumber();
      }
    }
    return "";
  }
}
