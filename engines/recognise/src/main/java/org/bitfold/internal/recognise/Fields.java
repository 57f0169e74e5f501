package org.bitfold.internal.recognise;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;

/** Reads the fields that headers are made of. */
final class Fields {
  private Fields() {}

  /** Reads an unsigned number, lowest byte first. */
  static long little(Source in, int bytes) throws CorruptDataException {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      value |= (long) in.readByte() << (8 * i);
    }
    return value;
  }

  /** Reads an unsigned number, highest byte first. */
  static long big(Source in, int bytes) throws CorruptDataException {
    return Long.reverseBytes(little(in, bytes)) >>> (Long.SIZE - 8 * bytes);
  }

  /** Clamps an offset or a size from a header, so that sums of a few cannot overflow. */
  static long bounded(long size) {
    return size < 0 || size > Region.ENDLESS ? Region.ENDLESS : size;
  }

  static String text(Source in, int length) throws CorruptDataException {
    return new String(in.array(), in.readSlice(length).position(), length, ISO_8859_1);
  }
}
