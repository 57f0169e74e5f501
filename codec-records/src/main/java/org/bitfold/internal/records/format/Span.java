package org.bitfold.internal.records.format;

/**
 * A range of a byte array, packed in one long.
 *
 * <pre>
 *  63   32 31     0
 * | start | length |
 * </pre>
 */
public final class Span {
  private Span() {}

  public static long between(int from, int to) {
    return ((long) from << Integer.SIZE) | (to - from);
  }

  public static int start(long span) {
    return (int) (span >>> Integer.SIZE);
  }

  public static int length(long span) {
    return (int) span;
  }

  public static int end(long span) {
    return start(span) + length(span);
  }
}
