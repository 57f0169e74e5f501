package org.bitfold.predictive.layout;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/**
 * How samples lie in bytes. A frame is one sample of each channel: a pixel, or an instant of sound.
 *
 * @param width the frames in a row of a picture, or 0 for a series such as sound
 * @param rowPadding the bytes after each row that are not samples
 */
public record Layout(
    int channels, int sampleBytes, boolean bigEndian, boolean signed, int width, int rowPadding) {
  public static final int MAX_CHANNELS = 8;
  public static final int MAX_WIDTH = 1 << 24;
  public static final int MAX_ROW_PADDING = 3;
  static final int MAX_SAMPLE_BYTES = 4;

  public static Layout read(Source in) throws CorruptDataException {
    int form = in.readByte();
    int width = in.readVarint("the width", 0, MAX_WIDTH);
    int rowPadding =
        form >= 0x80 ? in.readVarint("the row padding", 1, width == 0 ? 0 : MAX_ROW_PADDING) : 0;
    return new Layout(
        (form & 7) + 1,
        ((form >>> 3) & 3) + 1,
        (form & 0x20) != 0,
        (form & 0x40) != 0,
        width,
        rowPadding);
  }

  public void write(Sink out) throws IOException {
    out.writeByte(
        (channels - 1)
            | ((sampleBytes - 1) << 3)
            | (bigEndian ? 0x20 : 0)
            | (signed ? 0x40 : 0)
            | (rowPadding > 0 ? 0x80 : 0));
    out.writeVarint(width);
    if (rowPadding > 0) {
      out.writeVarint(rowPadding);
    }
  }

  public boolean isPicture() {
    return width > 0;
  }

  public int bits() {
    return 8 * sampleBytes;
  }

  public int frameBytes() {
    return channels * sampleBytes;
  }

  public long rowBytes() {
    return (long) Math.max(1, width) * frameBytes() + rowPadding;
  }

  @Override
  public String toString() {
    return (isPicture() ? width + " pixels wide, " : "")
        + channels
        + (channels == 1 ? " channel" : " channels")
        + " of "
        + bits()
        + " bits";
  }
}
