package org.bitfold.internal.recognise;

import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;

/** Reads the headers of a BMP picture. */
final class BmpHeader {
  private static final int FILE_HEADER = 14;

  /** Where the file header gives the offset of the pixels. */
  private static final int PIXELS_OFFSET_AT = 10;

  // The sizes of the second header. Only the core header has 16-bit dimensions.
  private static final int CORE_HEADER = 12;
  private static final int MIN_INFO_HEADER = 16;
  private static final int MIN_WITH_COMPRESSION = 20;
  private static final int MAX_INFO_HEADER = 124;

  private static final int MAX_PALETTE = 256;

  /** Rows are padded to a multiple of this many bytes. */
  private static final int ROW_ALIGNMENT = 4;

  /** A blue byte times this gives the green and red bytes of the same grey. */
  private static final int BOTH_BYTES = 0x0101;

  /** A step of a grey ramp may exceed that of an even ramp by this much. */
  private static final int RAMP_TOLERANCE = 16;

  /** One entry of a grey ramp may be odd, and one more in this many. */
  private static final int ENTRIES_PER_ODD_ONE = 16;

  // The values of the compression field.
  private static final int UNCOMPRESSED = 0;
  private static final int BIT_FIELDS = 3;
  private static final int ALPHA_BIT_FIELDS = 6;

  private BmpHeader() {}

  static Finding read(Source in) throws CorruptDataException {
    long fileStart = in.streamOffset();
    in.skip(PIXELS_OFFSET_AT);
    long pixels = Integer.toUnsignedLong(in.readInt());
    int size = in.readInt();
    if (size != CORE_HEADER && (size < MIN_INFO_HEADER || size > MAX_INFO_HEADER)) {
      return Finding.none("a BMP header has an unknown size");
    }
    Source fields = in.readSlice(size - Integer.BYTES);
    boolean core = size == CORE_HEADER;
    int width = core ? readShort(fields) : fields.readInt();
    // A negative height means top-down, which makes no difference to prediction.
    long height = Math.abs((long) (core ? readShort(fields) : fields.readInt()));
    // The low half is the number of planes, and the high half the bits of a pixel.
    int bits = fields.readInt() >>> Short.SIZE;
    int compression = size >= MIN_WITH_COMPRESSION ? fields.readInt() : UNCOMPRESSED;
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
    if (bits == 8 && !isGreyRamp(in, (int) Math.min(MAX_PALETTE, gap / entryBytes), entryBytes)) {
      return Finding.none("a BMP with a colour palette holds indexes, not samples");
    }
    int channels = bits / Byte.SIZE;
    int padding = Math.floorMod(-width * channels, ROW_ALIGNMENT);
    Layout layout = new Layout(channels, 1, false, false, width, padding);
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
          readShort(entry) != blue * BOTH_BYTES
                  || Math.abs(blue - last) > RAMP_TOLERANCE + MAX_PALETTE / entries
              ? 1
              : 0;
      last = blue;
    }
    return odd <= 1 + entries / ENTRIES_PER_ODD_ONE;
  }

  private static int readShort(Source in) throws CorruptDataException {
    return (int) Fields.little(in, 2);
  }
}
