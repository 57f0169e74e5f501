package org.bitfold.conformance.twin;

import java.util.zip.CRC32C;

/** The document's {@code crc}. */
public final class Crc {
  private Crc() {}

  public static long of(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    return crc.getValue();
  }
}
