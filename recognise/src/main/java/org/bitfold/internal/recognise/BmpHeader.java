package org.bitfold.internal.recognise;

import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;

/** Reads the headers of a BMP picture. */
final class BmpHeader {
  private static final int FILE_HEADER = 14;
  private static final int CORE_HEADER = 12;
  private static final int UNCOMPRESSED = 0;
  private static final int BIT_FIELDS = 3;
  private static final int ALPHA_BIT_FIELDS = 6;

  private BmpHeader() {}

  static Finding read(Source in) throws CorruptDataException {
    long fileStart = in.streamOffset();
    in.skip(10);
    long pixels = Integer.toUnsignedLong(in.readInt());
    int size = in.readInt();
    if (size != CORE_HEADER && (size < 16 || size > 124)) {
      return Finding.none("a BMP header has an unknown size");
    }
    Source fields = in.readSlice(size - Integer.BYTES);
    boolean core = size == CORE_HEADER;
    int width = core ? readShort(fields) : fields.readInt();
    // A negative height means top-down, which prediction does not mind.
    long height = Math.abs((long) (core ? readShort(fields) : fields.readInt()));
    int bits = fields.readInt() >>> 16;
    int compression = size >= 20 ? fields.readInt() : UNCOMPRESSED;
    if (compression != UNCOMPRESSED
        && (bits != 32 || (compression != BIT_FIELDS && compression != ALPHA_BIT_FIELDS))) {
      return Finding.none("a BMP with run lengths or packed fields has no plain samples");
    }
    if (bits != 8 && bits != 24 && bits != 32) {
      return Finding.none("a BMP of " + bits + " bits a pixel has no byte-sized samples");
    }
    if (width < 1 || width > Layout.MAX_WIDTH || height < 1) {
      return Finding.none("a BMP header has a size out of range");
    }
    int entryBytes = core ? 3 : 4;
    long gap = pixels - FILE_HEADER - size;
    if (bits == 8 && !isGreyRamp(in, (int) Math.min(256, gap / entryBytes), entryBytes)) {
      return Finding.none("a BMP with a colour palette holds indexes, not samples");
    }
    Layout layout = new Layout(bits / 8, 1, false, false, width, -(width * (bits / 8)) & 3);
    long start = fileStart + FILE_HEADER + size + Math.max(0, gap);
    return Finding.of(new Region(start, start + height * layout.rowBytes(), layout, "BMP picture"));
  }

  /** Allows a few odd entries, such as a marker colour, or a gap that follows a short palette. */
  private static boolean isGreyRamp(Source in, int entries, int entryBytes)
      throws CorruptDataException {
    int odd = 0;
    for (int i = 0, last = 0; i < entries; i++) {
      Source entry = in.readSlice(entryBytes);
      int blue = entry.readByte();
      odd +=
          readShort(entry) != blue * 0x0101 || Math.abs(blue - last) > 16 + 256 / entries ? 1 : 0;
      last = blue;
    }
    return odd <= 1 + entries / 16;
  }

  private static int readShort(Source in) throws CorruptDataException {
    return (int) Fields.little(in, 2);
  }
}
