package org.bitfold.internal.spec;

/** Says in one line why a codec's code failed. */
final class Causes {
  /** A chain of causes may be a ring. */
  private static final int MAX_DEPTH = 20;

  private Causes() {}

  /** Returns the throwable, and its root cause if that adds to it. */
  static String describe(Throwable failure) {
    Throwable root = failure;
    for (int depth = 0; root.getCause() != null && depth < MAX_DEPTH; depth++) {
      root = root.getCause();
    }
    if (root instanceof UnsupportedClassVersionError) {
      return "built for a newer Java than this one ("
          + Runtime.version().feature()
          + "): "
          + root.getMessage();
    }
    if (root instanceof ClassNotFoundException) {
      return "a dependency is missing: class " + root.getMessage() + " was not found";
    }
    String summary = failure.toString();
    return oneLine(summary.contains(root.toString()) ? summary : summary + ", caused by " + root);
  }

  static String oneLine(String text) {
    return text.strip().replaceAll("\\s*\\R\\s*", " ");
  }
}
