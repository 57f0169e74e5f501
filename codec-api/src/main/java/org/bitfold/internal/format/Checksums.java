package org.bitfold.internal.format;

import java.util.zip.CRC32C;
import org.bitfold.codec.Source;

/** The format's one checksum, CRC32C. */
public final class Checksums {
  private Checksums() {}

  public static int of(Source bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes.array(), bytes.position(), bytes.remaining());
    return (int) crc.getValue();
  }
}
