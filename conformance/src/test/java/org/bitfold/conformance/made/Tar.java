package org.bitfold.conformance.made;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Locale;

/** Writes ustar archives whose headers may lie, and which need not fit in memory. */
public final class Tar {
  private final Pen file = new Pen();

  /** A size of 8 GiB or more is written in base 256. */
  public static byte[] header(String name, char type, long size) {
    Pen fields = new Pen().text(name).zerosTo(124);
    if (size >>> 33 == 0) {
      fields.text(String.format(Locale.ROOT, "%011o", size));
    } else {
      fields.bits(0x80, 32).bits(Long.reverseBytes(size), 64);
    }
    fields.zerosTo(148).text("        " + type).zerosTo(257).text("ustar\0" + "00");
    byte[] header = fields.zerosTo(512).toByteArray();
    int sum = 0;
    for (byte value : header) {
      sum += value & 0xFF;
    }
    byte[] checksum = String.format(Locale.ROOT, "%06o\0", sum).getBytes(US_ASCII);
    System.arraycopy(checksum, 0, header, 148, checksum.length);
    return header;
  }

  public Tar add(String name, byte[] content) {
    return add(name, '0', content.length, content);
  }

  public Tar add(String name, char type, long statedSize, byte[] content) {
    file.bytes(header(name, type, statedSize)).bytes(content).zerosTo((file.size() + 511) & -512);
    return this;
  }

  public byte[] toByteArray() {
    return new Pen().bytes(file.toByteArray()).bytes(new byte[1024]).toByteArray();
  }
}
