package org.bitfold.deflate;

import java.util.HexFormat;
import java.util.zip.CRC32;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Words;

/** The end of a gzip member: the CRC-32 of its original bytes, and their number modulo 2^32. */
final class GzipTrailer {
  static final int BITS = 2 * Integer.SIZE;

  private final CRC32 crc = new CRC32();
  private long length;

  void add(byte[] bytes, int from, int count) {
    crc.update(bytes, from, count);
    length += count;
  }

  byte[] toBytes() {
    byte[] trailer = new byte[BITS / Byte.SIZE];
    Words.putInt(trailer, 0, (int) crc.getValue());
    Words.putInt(trailer, Integer.BYTES, (int) length);
    return trailer;
  }

  /** Reads a trailer and starts afresh. After an error the input is at the field that differs. */
  void check(BitInput in) throws CorruptDataException {
    int storedCrc = (int) in.peek();
    if (storedCrc != (int) crc.getValue()) {
      throw new CorruptDataException(
          "the data's checksum is "
              + HexFormat.of().toHexDigits((int) crc.getValue())
              + ", expected "
              + HexFormat.of().toHexDigits(storedCrc));
    }
    in.position += Integer.SIZE;
    int storedLength = (int) in.peek();
    if (storedLength != (int) length) {
      throw new CorruptDataException(
          "the data's length is "
              + length
              + ", expected "
              + Integer.toUnsignedString(storedLength)
              + (length >>> Integer.SIZE == 0 ? "" : " plus a multiple of 4 GiB"));
    }
    in.position += Integer.SIZE;
    crc.reset();
    length = 0;
  }
}
