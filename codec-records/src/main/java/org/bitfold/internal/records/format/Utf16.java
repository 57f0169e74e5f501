package org.bitfold.internal.records.format;

import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;

/**
 * Turns 16-bit units into one to three bytes each, as UTF-8 would, and back. Each unit stands
 * alone, so any even number of bytes comes back as it was.
 */
public final class Utf16 {
  /** The payload's first byte: the block as it is, or narrowed from either byte order. */
  public static final int NONE = 0;

  public static final int LITTLE_ENDIAN = 1;
  public static final int BIG_ENDIAN = 2;

  private Utf16() {}

  /** Returns the most narrowed bytes that may stand for a block. */
  public static int maxNarrowed(int blockLength) {
    return blockLength / 4 * 3;
  }

  /** Returns how many bytes it wrote, or -1 if they are over {@link #maxNarrowed}. */
  public static int narrow(Source block, int order, byte[] target) {
    byte[] bytes = block.array();
    int low = order == LITTLE_ENDIAN ? 0 : 1;
    int last = maxNarrowed(block.remaining()) - 3;
    int out = 0;
    for (int at = block.position(); at < block.limit() - 1; at += 2) {
      int unit = (bytes[at + low] & 0xFF) | ((bytes[at + 1 - low] & 0xFF) << 8);
      if (out > last) {
        return -1;
      } else if (unit < 0x80) {
        target[out++] = (byte) unit;
        continue;
      } else if (unit < 0x800) {
        target[out++] = (byte) (0xC0 | (unit >>> 6));
      } else {
        target[out++] = (byte) (0xE0 | (unit >>> 12));
        target[out++] = (byte) (0x80 | ((unit >>> 6) & 0x3F));
      }
      target[out++] = (byte) (0x80 | (unit & 0x3F));
    }
    return out;
  }

  /** Fills {@code units} units of the target, which must use up the narrowed bytes. */
  public static void widen(Source narrowed, int order, byte[] target, int from, int units)
      throws CorruptDataException {
    int low = order == LITTLE_ENDIAN ? 0 : 1;
    for (int at = from; at < from + 2 * units; at += 2) {
      int unit = narrowed.readByte();
      if (unit >= 0xE0) {
        unit = (unit << 12) | ((narrowed.readByte() & 0x3F) << 6) | (narrowed.readByte() & 0x3F);
      } else if (unit >= 0x80) {
        unit = ((unit & 0x1F) << 6) | (narrowed.readByte() & 0x3F);
      }
      target[at + low] = (byte) unit;
      target[at + 1 - low] = (byte) (unit >>> 8);
    }
    if (narrowed.hasRemaining()) {
      throw new CorruptDataException(narrowed.remaining() + " bytes follow the last 16-bit unit");
    }
  }
}
