package org.bitfold.internal.recognise;

/**
 * How samples lie in bytes. A frame is one sample of each channel: a pixel, or an instant of sound.
 *
 * @param width the frames in a row of a picture, or 0 for a series such as sound
 * @param rowPadding the bytes after each row that are not samples
 */
public record Layout(
    int channels, int sampleBytes, boolean bigEndian, boolean signed, int width, int rowPadding)
    implements Content {
  public static final int MAX_CHANNELS = 8;
  public static final int MAX_WIDTH = 1 << 24;
  public static final int MAX_ROW_PADDING = 3;
  public static final int MAX_SAMPLE_BYTES = 4;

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
