package org.bitfold.internal.records.format;

/**
 * How a spreadsheet formats, or "dresses", a number: {@code 1234567.5} may become {@code
 * "1,234,567.5"}.
 *
 * @param separator up to three bytes that go between groups of three digits, the first lowest
 * @param quoting {@link #NEVER}, {@link #IF_COMMA} or {@link #ALWAYS}
 */
public record Grouping(int separator, int separatorLength, int quoting) {
  public static final int NEVER = 0;
  public static final int IF_COMMA = 1;
  public static final int ALWAYS = 2;
  public static final int MAX_SEPARATOR = 3;

  /** The longest text that may be dressed. */
  public static final int MAX_PLAIN = 24;

  private static final int GROUP = 3;

  /** The longest result: the text, a separator for each group of digits, and two quotes. */
  public static final int MAX_DRESSED = MAX_PLAIN + MAX_PLAIN / GROUP * MAX_SEPARATOR + 2;

  /** Writes the dressed form of a text, and returns where it ends. */
  public int dress(byte[] plain, int length, byte[] target, int start) {
    int first = length > 0 && plain[0] == '-' ? 1 : 0;
    int end = first;
    while (end < length && plain[end] >= '0' && plain[end] <= '9') {
      end++;
    }
    int at = start;
    boolean comma = false;
    for (int i = 0; i < length; i++) {
      boolean startsGroup = i > first && i < end && (end - i) % GROUP == 0;
      for (int k = 0; startsGroup && k < separatorLength; k++) {
        target[at] = (byte) (separator >>> (Byte.SIZE * k));
        comma |= target[at++] == ',';
      }
      target[at++] = plain[i];
      comma |= plain[i] == ',';
    }
    if (quoting == NEVER || (quoting == IF_COMMA && !comma)) {
      return at;
    }
    System.arraycopy(target, start, target, start + 1, at - start);
    target[start] = '"';
    target[at + 1] = '"';
    return at + 2;
  }
}
