package org.bitfold.internal.format;

import java.util.zip.CRC32C;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;

/** CRC32C, and the running digest that links a stream's blocks. */
public final class Checksums {
  private Checksums() {}

  public static int of(Source bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes.array(), bytes.position(), bytes.remaining());
    return (int) crc.getValue();
  }

  /** Returns the link that follows a block with this link and this checksum of its content. */
  static int nextLink(int link, int contentChecksum) {
    byte[] both = new byte[Long.BYTES];
    Words.putInt(both, 0, link);
    Words.putInt(both, Integer.BYTES, contentChecksum);
    return of(Source.of(both));
  }
}
