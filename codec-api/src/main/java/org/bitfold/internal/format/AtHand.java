package org.bitfold.internal.format;

import java.io.IOException;
import java.io.InputStream;

/** Asks a source of compressed data what it can give without blocking. */
public final class AtHand {
  private AtHand() {}

  public static int bytesIn(InputStream source) {
    try {
      return source.available();
    } catch (IOException | RuntimeException cannotTell) {
      // Java 17 throws for a FIFO that it can read well. A true fault shows in the next read.
      return 0;
    }
  }
}
