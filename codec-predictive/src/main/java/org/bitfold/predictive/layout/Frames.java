package org.bitfold.predictive.layout;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.recognise.Layout;

/**
 * Whole frames within one block, and the row padding between them.
 *
 * <p>They may start anywhere in a row. Read as one long sequence, the pixel above is always {@code
 * width} frames back, so only the padding needs to know the column.
 *
 * @param offset where the first frame starts
 * @param firstColumn the first frame's column if rows are padded, else 0
 */
public record Frames(Layout layout, long offset, int count, int firstColumn) {
  // The byte that starts a layout:
  //
  //   bits 7         6         5            4..3                    2..0
  //        padded    signed    big-endian   bytes in a sample - 1   channels - 1
  private static final int CHANNELS_MASK = 7;
  private static final int SIZE_SHIFT = 3;
  private static final int SIZE_MASK = 3;
  private static final int BIG_ENDIAN = 1 << 5;
  private static final int SIGNED = 1 << 6;
  private static final int PADDED = 1 << 7;

  /** Reads what {@link #write} wrote, for frames that must fit in {@code room} bytes. */
  public static Frames read(Source in, int room) throws CorruptDataException {
    Layout layout = readLayout(in);
    Frames frames =
        new Frames(
            layout,
            0,
            in.readVarint("the number of frames", 1, room),
            in.readVarint("the first column", 0, Math.max(0, layout.width() - 1)));
    if (frames.length() > room) {
      throw new CorruptDataException(
          "frames of " + frames.length() + " bytes do not fit in the " + room + " left");
    }
    return frames;
  }

  public void write(Sink out) throws IOException {
    writeLayout(out);
    out.writeVarint(count);
    out.writeVarint(firstColumn);
  }

  private static Layout readLayout(Source in) throws CorruptDataException {
    int form = in.readByte();
    int width = in.readVarint("the width", 0, Layout.MAX_WIDTH);
    int rowPadding =
        (form & PADDED) != 0
            ? in.readVarint("the row padding", 1, width == 0 ? 0 : Layout.MAX_ROW_PADDING)
            : 0;
    return new Layout(
        (form & CHANNELS_MASK) + 1,
        ((form >>> SIZE_SHIFT) & SIZE_MASK) + 1,
        (form & BIG_ENDIAN) != 0,
        (form & SIGNED) != 0,
        width,
        rowPadding);
  }

  private void writeLayout(Sink out) throws IOException {
    out.writeByte(
        (layout.channels() - 1)
            | ((layout.sampleBytes() - 1) << SIZE_SHIFT)
            | (layout.bigEndian() ? BIG_ENDIAN : 0)
            | (layout.signed() ? SIGNED : 0)
            | (layout.rowPadding() > 0 ? PADDED : 0));
    out.writeVarint(layout.width());
    if (layout.rowPadding() > 0) {
      out.writeVarint(layout.rowPadding());
    }
  }

  public long paddingLength() {
    return layout.rowPadding() == 0
        ? 0
        : ((long) firstColumn + count - 1) / layout.width() * layout.rowPadding();
  }

  public long length() {
    return (long) count * layout.frameBytes() + paddingLength();
  }

  /** Copies each channel's samples to its own stretch of {@code planes}, and the padding aside. */
  public void split(byte[] bytes, int from, int[] planes, byte[] padding) {
    for (int frame = 0, at = from, padded = 0; frame < count; padded += layout.rowPadding()) {
      int run = runAt(frame);
      for (int channel = 0; channel < layout.channels(); channel++) {
        readRun(bytes, at + channel * layout.sampleBytes(), planes, channel * count + frame, run);
      }
      frame += run;
      at += run * layout.frameBytes();
      if (frame < count) {
        System.arraycopy(bytes, at, padding, padded, layout.rowPadding());
        at += layout.rowPadding();
      }
    }
  }

  /** Undoes {@link #split}. Only the low bits of each sample count. */
  public void join(int[] planes, byte[] padding, byte[] bytes, int from) {
    for (int frame = 0, at = from, padded = 0; frame < count; padded += layout.rowPadding()) {
      int run = runAt(frame);
      for (int channel = 0; channel < layout.channels(); channel++) {
        writeRun(planes, channel * count + frame, run, bytes, at + channel * layout.sampleBytes());
      }
      frame += run;
      at += run * layout.frameBytes();
      if (frame < count) {
        System.arraycopy(padding, padded, bytes, at, layout.rowPadding());
        at += layout.rowPadding();
      }
    }
  }

  /** Returns the number of frames from this one to the next padding, or to the end. */
  private int runAt(int frame) {
    return layout.rowPadding() == 0
        ? count
        : Math.min(count - frame, layout.width() - (frame == 0 ? firstColumn : 0));
  }

  private void readRun(byte[] bytes, int from, int[] plane, int start, int run) {
    int step = layout.frameBytes();
    if (holdsPlainInts()) {
      for (int i = start, at = from; i < start + run; i++, at += step) {
        plane[i] = Words.getInt(bytes, at);
      }
      return;
    }
    // The most significant byte goes first, with its sign if it has one.
    int mask = layout.signed() ? -1 : 0xFF;
    for (int i = start, at = from + indexOfByte(0); i < start + run; i++, at += step) {
      plane[i] = bytes[at] & mask;
    }
    for (int place = 1; place < layout.sampleBytes(); place++) {
      for (int i = start, at = from + indexOfByte(place); i < start + run; i++, at += step) {
        plane[i] = (plane[i] << 8) | (bytes[at] & 0xFF);
      }
    }
  }

  private void writeRun(int[] plane, int start, int run, byte[] bytes, int from) {
    int step = layout.frameBytes();
    if (holdsPlainInts()) {
      for (int i = start, at = from; i < start + run; i++, at += step) {
        Words.putInt(bytes, at, plane[i]);
      }
      return;
    }
    for (int place = 0; place < layout.sampleBytes(); place++) {
      int shift = 8 * (layout.sampleBytes() - 1 - place);
      for (int i = start, at = from + indexOfByte(place); i < start + run; i++, at += step) {
        bytes[at] = (byte) (plane[i] >>> shift);
      }
    }
  }

  private boolean holdsPlainInts() {
    return layout.sampleBytes() == Integer.BYTES && !layout.bigEndian();
  }

  /** Returns where a byte lies in a sample. Place 0 is the most significant. */
  private int indexOfByte(int place) {
    return layout.bigEndian() ? place : layout.sampleBytes() - 1 - place;
  }
}
