package org.bitfold.deflate;

import java.util.HexFormat;
import java.util.zip.CRC32;
import org.bitfold.CorruptDataException;
import org.bitfold.Settings;

/**
 * The header of a gzip member (RFC 1952). It is parsed as its bytes arrive. Its name, comment and
 * extra field are skipped, so they take no memory and cannot affect where output goes.
 */
final class GzipHeader {
  /** The first two bytes, read as one number. */
  static final int MAGIC = 0x8B1F;

  static final int MAGIC_BITS = 16;

  private static final int DEFLATE = 8;
  private static final int FIXED_SIZE = 10;
  private static final int METHOD_AT = 2;
  private static final int FLAGS_AT = 3;

  // The flags. Each but the last announces a field, and the fields come in this order.
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;
  private static final int CHECKSUM = 2;
  private static final int RESERVED = 0xE0;

  // The values of the byte that tells how hard the writer worked.
  private static final int SMALLEST = 2;
  private static final int FASTEST = 4;

  private static final int UNKNOWN_SYSTEM = 255;

  private final CRC32 crc = new CRC32();
  private int fixedRead;

  /** The flags of the fields that are not yet begun. */
  private int fieldsLeft;

  private int extraLeft;

  static byte[] magic() {
    return new byte[] {(byte) MAGIC, (byte) (MAGIC >>> Byte.SIZE)};
  }

  /** Returns a header without a name or time, so that equal data gives equal files. */
  static byte[] of(Level level) {
    int effort =
        level.number() == 1 ? FASTEST : level.number() == Settings.MAX_LEVEL ? SMALLEST : 0;
    byte[] magic = magic();
    return new byte[] {
      magic[0], magic[1], DEFLATE, 0, 0, 0, 0, 0, (byte) effort, (byte) UNKNOWN_SYSTEM
    };
  }

  /** Prepares for a header whose magic the caller has seen, but not read. */
  void start() {
    crc.reset();
    fixedRead = 0;
  }

  /** Reads the buffered bytes, and returns whether the header has ended. */
  boolean read(BitInput in) throws CorruptDataException {
    while (in.has(Byte.SIZE) && !hasEnded()) {
      if (fixedRead < FIXED_SIZE) {
        checkFixedByte((int) in.peek() & 0xFF);
        take(in);
        fixedRead++;
      } else if (extraLeft > 0) {
        take(in);
        extraLeft--;
      } else if ((fieldsLeft & EXTRA) != 0) {
        if (!in.has(Short.SIZE)) {
          return false;
        }
        extraLeft = take(in) | (take(in) << Byte.SIZE);
        fieldsLeft &= ~EXTRA;
      } else if ((fieldsLeft & (NAME | COMMENT)) != 0) {
        if (take(in) == 0) {
          fieldsLeft &= (fieldsLeft & NAME) != 0 ? ~NAME : ~COMMENT;
        }
      } else if (in.has(Short.SIZE)) {
        checkChecksum((short) in.peek());
        in.position += Short.SIZE;
        fieldsLeft = 0;
      } else {
        return false;
      }
    }
    return hasEnded();
  }

  private boolean hasEnded() {
    return fixedRead == FIXED_SIZE && fieldsLeft == 0 && extraLeft == 0;
  }

  private int take(BitInput in) {
    int value = in.read(Byte.SIZE);
    crc.update(value);
    return value;
  }

  private void checkFixedByte(int value) throws CorruptDataException {
    if (fixedRead == METHOD_AT && value != DEFLATE) {
      throw new CorruptDataException("the header names method " + value + ", expected 8 (deflate)");
    }
    if (fixedRead == FLAGS_AT) {
      if ((value & RESERVED) != 0) {
        throw new CorruptDataException(
            "the header sets reserved flags: " + HexFormat.of().toHexDigits((byte) value));
      }
      fieldsLeft = value & (EXTRA | NAME | COMMENT | CHECKSUM);
    }
  }

  private void checkChecksum(short stored) throws CorruptDataException {
    short actual = (short) crc.getValue();
    if (stored != actual) {
      HexFormat hex = HexFormat.of();
      throw new CorruptDataException(
          "the header's checksum is "
              + hex.toHexDigits(actual)
              + ", expected "
              + hex.toHexDigits(stored));
    }
  }
}
