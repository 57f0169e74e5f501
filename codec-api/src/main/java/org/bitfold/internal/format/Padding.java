package org.bitfold.internal.format;

import org.bitfold.CorruptDataException;

/**
 * What may follow the last stream: zeros, as tape blocking adds them, and nothing else. Zeros that
 * are no padding are an error, because they most likely stand where a stream was wiped.
 */
public final class Padding {
  /** How the error for any other bytes after a trailer starts. */
  public static final String GARBAGE = "trailing garbage after a whole stream: ";

  /** Tape drives, dd and bsdtar write blocks whose sizes are multiples of this. */
  private static final int TAPE_BLOCK = 512;

  private Padding() {}

  /** Returns whether a {@code .bfz} file of this size may end in so many zeros. */
  public static boolean allows(long zeros, long fileSize) {
    return zeros == 0 || fileSize % TAPE_BLOCK == 0;
  }

  /** Refuses the zeros after the last trailer of a {@code .bfz} file, unless they are padding. */
  public static void check(long zeros, long fileSize) throws CorruptDataException {
    if (!allows(zeros, fileSize)) {
      throw new CorruptDataException(
          GARBAGE
              + count(zeros)
              + ", which may be a wiped stream; padding would fill the file to a multiple of "
              + TAPE_BLOCK
              + " bytes",
          -1,
          fileSize - zeros);
    }
  }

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
