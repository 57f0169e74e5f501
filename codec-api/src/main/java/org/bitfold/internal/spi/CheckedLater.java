package org.bitfold.internal.spi;

import java.io.IOException;

/** A decompressing stream that returns bytes before it has met their checksum. */
public interface CheckedLater {
  /** Reads on, and discards what it reads, until all bytes that were returned are verified. */
  void readToChecksum() throws IOException;
}
