package org.bitfold.internal.recovery;

import org.bitfold.Problem;

/**
 * Original bytes that are lost.
 *
 * @param offset where they belong in the output
 * @param length how many, or {@link #UNKNOWN}
 * @param zeroFilled whether the output has zeros in their place
 * @param cause why they are lost, or {@link #DAMAGE}
 */
public record Gap(long offset, long length, boolean zeroFilled, Problem cause) {
  public static final long UNKNOWN = -1;

  /** The usual cause, which needs no words. */
  static final Problem DAMAGE = new Problem("");

  /** Describes the loss in one line. */
  public Problem describe() {
    String what;
    if (length == UNKNOWN) {
      what = "an unknown number of bytes at offset " + offset + "; whatever follows may be shifted";
    } else if (zeroFilled) {
      long last = offset + length - 1;
      what = "bytes " + offset + " to " + last + " (" + length + " bytes), filled with zeros";
    } else if (cause.equals(DAMAGE)) {
      what =
          length
              + " bytes at offset "
              + offset
              + ", too many to fill with zeros; whatever follows is shifted";
    } else {
      what = length + " bytes at offset " + offset + ", left out";
    }
    return new Problem(
        "lost " + what + (cause.equals(DAMAGE) ? "" : ": " + cause.description()), cause.remedy());
  }
}
