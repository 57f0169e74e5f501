package org.bitfold.internal.recognise;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.bitfold.internal.format.Magic.has;

import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;

/**
 * Reads one 512-byte header of a tar file, in the V7, ustar, GNU or pax form. The components are
 * what extension headers before it have said about the member.
 *
 * @param name its long name, or an empty string
 * @param size its size, or -1
 * @param sparse whether it is stored without its holes
 */
record TarHeader(String name, long size, boolean sparse) implements HeaderReader {
  static final int SIZE = 512;
  static final TarHeader PLAIN = new TarHeader("", -1, false);

  /** Names are only shown, so a longer one is cut. */
  static final int MAX_NAME = 256;

  private static final int NAME_LENGTH = 100;
  private static final int SIZE_AT = 124;
  private static final int SIZE_LENGTH = 12;
  private static final int CHECKSUM_AT = 148;
  private static final int CHECKSUM_LENGTH = 8;
  private static final int TYPE_AT = 156;
  private static final int MAGIC_AT = 257;
  private static final int PREFIX_AT = 345;
  private static final int PREFIX_LENGTH = 155;

  /** Where a GNU sparse header, and each block of its map, says that more of the map follows. */
  private static final int MORE_AT = 482;

  private static final int MAP_MORE_AT = 504;

  /** The first byte of a number in base 256, without the top bit that marks that form. */
  private static final int FIRST_DIGIT_MASK = 0x7F;

  /** Returns whether a header with a right checksum starts here. */
  static boolean isAt(Source in) {
    long stated = in.remaining() < SIZE ? 0 : number(in, CHECKSUM_AT, CHECKSUM_LENGTH);
    if (stated <= 0) {
      return false;
    }
    int unsigned = 0;
    int signed = 0;
    for (int i = 0; i < SIZE; i++) {
      byte value = i >= CHECKSUM_AT && i < TYPE_AT ? (byte) ' ' : at(in, i);
      unsigned += value & 0xFF;
      signed += value;
    }
    // Some old writers summed signed bytes.
    return stated == unsigned || stated == signed;
  }

  @Override
  public Finding read(Source in) throws CorruptDataException {
    Source header = in.readSlice(SIZE);
    long stated = isAt(header) ? number(header, SIZE_AT, SIZE_LENGTH) : -1;
    if (stated < 0) {
      return skipToHeader(in);
    }
    long start = in.streamOffset();
    long after = start + padded(stated);
    long length = size >= 0 ? size : stated;
    return switch (at(header, TYPE_AT)) {
      case 'L' -> Finding.next(start, data -> readLongName(data, stated, after));
      case 'x', 'X' -> Finding.next(start, new PaxRecord(this, start + stated, after));
      case 'K', 'g' -> Finding.next(after, this);
      // Links, devices and folders have no content, whatever their size field says.
      case '1', '2', '3', '4', '5', '6' -> Finding.next(start, PLAIN);
      case 'S' -> afterMapBlock(at(header, MORE_AT) != 0, start, length, nameIn(header));
      default -> member(new Member(start, start + length, nameIn(header), !sparse));
    };
  }

  /** After the end of an archive, or after damage, another header may start at any block. */
  private static Finding skipToHeader(Source in) throws CorruptDataException {
    while (in.remaining() >= SIZE && !has(in, MAGIC_AT, "ustar")) {
      in.skip(SIZE);
    }
    return Finding.next(in.streamOffset(), PLAIN);
  }

  private Finding readLongName(Source in, long length, long after) throws CorruptDataException {
    Source text = in.readSlice((int) Math.min(length, MAX_NAME));
    return Finding.next(after, new TarHeader(string(text, 0, text.remaining()), size, sparse));
  }

  /** The blocks of a GNU sparse map lie before the content, and are not counted in its size. */
  private static Finding afterMapBlock(boolean more, long offset, long length, String name) {
    return more
        ? Finding.next(
            offset,
            in ->
                afterMapBlock(
                    at(in.readSlice(SIZE), MAP_MORE_AT) != 0, offset + SIZE, length, name))
        : member(new Member(offset, offset + length, name, false));
  }

  private static Finding member(Member member) {
    return Finding.of(member).then(member.start() + padded(member.length()), PLAIN);
  }

  private String nameIn(Source header) {
    if (!name.isEmpty()) {
      return name;
    }
    // GNU's own form ends the magic with a space, and keeps times where the prefix would be.
    String prefix =
        has(header, MAGIC_AT, "ustar\0") ? string(header, PREFIX_AT, PREFIX_LENGTH) : "";
    String rest = string(header, 0, NAME_LENGTH);
    return prefix.isEmpty() ? rest : prefix + "/" + rest;
  }

  /** Rounds up to a multiple of {@link #SIZE}, which is a power of two. */
  private static long padded(long length) {
    return (length + SIZE - 1) & -SIZE;
  }

  /** Returns a field in octal, or in base 256 if its top bit is set, or -1 if it is neither. */
  private static long number(Source header, int offset, int length) {
    long value = 0;
    if (at(header, offset) < 0) {
      for (int i = 0; i < length; i++) {
        value =
            (value << Byte.SIZE) | (at(header, offset + i) & (i == 0 ? FIRST_DIGIT_MASK : 0xFF));
        if (value > Region.ENDLESS >> Byte.SIZE) {
          return -1;
        }
      }
      return value;
    }
    int i = 0;
    while (i < length && at(header, offset + i) == ' ') {
      i++;
    }
    for (; i < length && at(header, offset + i) != ' ' && at(header, offset + i) != 0; i++) {
      int digit = at(header, offset + i) - '0';
      if (digit < 0 || digit > 7) {
        return -1;
      }
      value = 8 * value + digit;
    }
    return value;
  }

  /** Returns the text of a field, which ends at a zero byte or fills it. */
  static String string(Source in, int offset, int most) {
    int length = 0;
    while (length < most && at(in, offset + length) != 0) {
      length++;
    }
    return new String(in.array(), in.position() + offset, length, UTF_8);
  }

  private static byte at(Source in, int offset) {
    return in.array()[in.position() + offset];
  }
}
