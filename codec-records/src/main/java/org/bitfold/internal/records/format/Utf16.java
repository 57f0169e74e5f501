package org.bitfold.internal.records.format;

import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;

/**
 * Converts 16-bit units to one to three bytes each, as UTF-8 would, and back. Surrogates are not
 * paired, so any even number of bytes is restored exactly.
 *
 * <pre>
 * below 0x80    0xxxxxxx
 * below 0x800   110xxxxx 10xxxxxx
 * any other     1110xxxx 10xxxxxx 10xxxxxx
 * </pre>
 */
public final class Utf16 {
  /** The payload's first byte: the block as it is, or narrowed from either byte order. */
  public static final int NONE = 0;

  public static final int LITTLE_ENDIAN = 1;
  public static final int BIG_ENDIAN = 2;

  private static final int MIN_OF_TWO_BYTES = 0x80;
  private static final int MIN_OF_THREE_BYTES = 0x800;
  private static final int LEAD_OF_TWO = 0b1100_0000;
  private static final int LEAD_OF_TWO_MASK = 0b0001_1111;
  private static final int LEAD_OF_THREE = 0b1110_0000;
  private static final int TRAIL = 0b1000_0000;
  private static final int TRAIL_BITS = 6;
  private static final int TRAIL_MASK = (1 << TRAIL_BITS) - 1;
  private static final int MAX_UNIT_BYTES = 3;

  private Utf16() {}

  /** Returns the most narrowed bytes that may stand for a block. */
  public static int maxNarrowed(int blockLength) {
    return blockLength / 4 * 3;
  }

  /** Returns how many bytes it wrote, or -1 if they are over {@link #maxNarrowed}. */
  public static int narrow(Source block, int order, byte[] target) {
    byte[] bytes = block.array();
    int low = order == LITTLE_ENDIAN ? 0 : 1;
    int last = maxNarrowed(block.remaining()) - MAX_UNIT_BYTES;
    int out = 0;
    for (int at = block.position(); at < block.limit() - 1; at += 2) {
      int unit = (bytes[at + low] & 0xFF) | ((bytes[at + 1 - low] & 0xFF) << 8);
      if (out > last) {
        return -1;
      } else if (unit < MIN_OF_TWO_BYTES) {
        target[out++] = (byte) unit;
        continue;
      } else if (unit < MIN_OF_THREE_BYTES) {
        target[out++] = (byte) (LEAD_OF_TWO | (unit >>> TRAIL_BITS));
      } else {
        target[out++] = (byte) (LEAD_OF_THREE | (unit >>> (2 * TRAIL_BITS)));
        target[out++] = (byte) (TRAIL | ((unit >>> TRAIL_BITS) & TRAIL_MASK));
      }
      target[out++] = (byte) (TRAIL | (unit & TRAIL_MASK));
    }
    return out;
  }

  /** Fills {@code units} units of the target, which must use up the narrowed bytes. */
  public static void widen(Source narrowed, int order, byte[] target, int from, int units)
      throws CorruptDataException {
    int low = order == LITTLE_ENDIAN ? 0 : 1;
    for (int at = from; at < from + 2 * units; at += 2) {
      int unit = narrowed.readByte();
      if (unit >= LEAD_OF_THREE) {
        unit =
            (unit << (2 * TRAIL_BITS))
                | ((narrowed.readByte() & TRAIL_MASK) << TRAIL_BITS)
                | (narrowed.readByte() & TRAIL_MASK);
      } else if (unit >= MIN_OF_TWO_BYTES) {
        unit = ((unit & LEAD_OF_TWO_MASK) << TRAIL_BITS) | (narrowed.readByte() & TRAIL_MASK);
      }
      target[at + low] = (byte) unit;
      target[at + 1 - low] = (byte) (unit >>> 8);
    }
    if (narrowed.hasRemaining()) {
      throw new CorruptDataException(narrowed.remaining() + " bytes follow the last 16-bit unit");
    }
  }
}
