package org.bitfold.predictive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Random;
import org.bitfold.internal.recognise.Layout;

/** Seeded pictures and sounds, and the headers that files give them. */
final class Media {
  private Media() {}

  /** Returns smooth samples with a little noise. A width of 0 gives a series. */
  static byte[] samples(Layout layout, int frames) {
    Random random = new Random(frames);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int width = layout.isPicture() ? layout.width() : frames;
    double[] columns = random.doubles(layout.isPicture() ? width : 0).toArray();
    for (int i = 0; i < frames; i++) {
      double wave =
          StrictMath.sin(StrictMath.pow(i % width, 1.2) / 120)
                  * StrictMath.cos(Math.floorDiv(i, width) / 23.0)
              + (layout.isPicture() ? columns[i % width] / 4 : 0);
      for (int channel = 0; channel < layout.channels(); channel++) {
        long value =
            (long) (((layout.signed() ? 0 : 0.5) + wave / (3 + channel)) * (1L << layout.bits()))
                + random.nextInt(3);
        for (int place = 0; place < layout.sampleBytes(); place++) {
          out.write(
              (int)
                  (value >> (8 * (layout.bigEndian() ? layout.sampleBytes() - 1 - place : place))));
        }
      }
      for (int junk = 0; i % width == width - 1 && junk < layout.rowPadding(); junk++) {
        out.write(random.nextInt());
      }
    }
    return out.toByteArray();
  }

  /** Joins texts, arrays, and little-endian shorts and ints. */
  static byte[] file(Object... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Object part : parts) {
      if (part instanceof Number number) {
        for (int i = 0; i < (part instanceof Short ? 2 : 4); i++) {
          out.write(number.intValue() >> (8 * i));
        }
      } else {
        out.writeBytes(part instanceof String text ? text.getBytes(ISO_8859_1) : (byte[]) part);
      }
    }
    return out.toByteArray();
  }

  static byte[] format(int kind, int channels, int bits) {
    return file(
        "fmt ",
        16,
        (short) kind,
        (short) channels,
        8000,
        0,
        (short) (channels * bits / 8),
        (short) bits);
  }

  static byte[] wav(Object... chunks) {
    return file("RIFF", 0, "WAVE", file(chunks));
  }

  static byte[] bmp(
      int headerSize, int width, int height, int bits, int compression, byte[] between) {
    byte[] header =
        headerSize == 12
            ? file(12, (short) width, (short) height, (short) 1, (short) bits)
            : Arrays.copyOf(
                file(headerSize, width, height, (short) 1, (short) bits, compression), headerSize);
    return file("BM", 0, 0, 14 + headerSize + between.length, header, between);
  }
}
