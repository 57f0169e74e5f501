package org.bitfold.internal.format;

import org.bitfold.CorruptDataException;

/**
 * What may follow the last stream: zeros, as tape blocking adds them, and nothing else. Zeros
 * before another stream are an error, because they most likely stand where a stream was wiped.
 */
public final class Padding {
  /** How the error for any other bytes after a trailer starts. */
  public static final String GARBAGE = "trailing garbage after a whole stream: ";

  private Padding() {}

  /** Returns the note for zeros that end a file. */
  public static String describe(long zeros) {
    return "the last stream is followed by "
        + count(zeros)
        + ": padding, or a stream that was wiped";
  }

  /** Returns the error for zeros that reach to {@code end}, where other bytes follow. */
  public static CorruptDataException followedByMore(long zeros, long end) {
    return new CorruptDataException(GARBAGE + count(zeros) + ", then other bytes", -1, end - zeros);
  }

  private static String count(long zeros) {
    return zeros + (zeros == 1 ? " zero byte" : " zero bytes");
  }
}
