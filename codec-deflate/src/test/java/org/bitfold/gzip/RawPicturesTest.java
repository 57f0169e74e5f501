package org.bitfold.gzip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.gzip.Made.gzipByJdk;
import static org.bitfold.gzip.Made.readByJdk;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the default level to the size of zlib's, on raw pixels. */
class RawPicturesTest {
  private static final int OPAQUE = 255;

  @ParameterizedTest
  @CsvSource({"200, 200", "256, 256", "333, 150", "640, 480"})
  void linearGradientWithAConstantChannel(int width, int height) throws IOException {
    expectZlibsSize(
        width,
        height,
        (x, y) ->
            pixel(
                x * 255 / (width - 1),
                y * 255 / (height - 1),
                128,
                (x + y) * 255 / (width + height - 2)));
  }

  @Test
  void radialGradient() throws IOException {
    expectZlibsSize(
        240,
        240,
        (x, y) -> {
          int radius = (int) (1.5 * StrictMath.hypot(x - 120, y - 120));
          return pixel(radius, 255 - radius, y, OPAQUE);
        });
  }

  @Test
  void wideRadialGradientWithoutAlpha() throws IOException {
    ByteBuffer picture = ByteBuffer.allocate(3 * 900 * 360);
    for (int i = 0; picture.hasRemaining(); i++) {
      int radius = (int) StrictMath.hypot(i % 900 - 450, Math.floorDiv(i, 900) - 180);
      picture.put((byte) radius).put((byte) 40).put((byte) ~radius);
    }
    expectZlibsSize(picture.array());
  }

  private static int pixel(int red, int green, int blue, int alpha) {
    return red << 24 | green << 16 | blue << 8 | alpha;
  }

  private static void expectZlibsSize(int width, int height, IntBinaryOperator pixels)
      throws IOException {
    ByteBuffer picture = ByteBuffer.allocate(Integer.BYTES * width * height);
    for (int i = 0; i < width * height; i++) {
      picture.putInt(pixels.applyAsInt(i % width, i / width));
    }
    expectZlibsSize(picture.array());
  }

  private static void expectZlibsSize(byte[] picture) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new GzipOutputStream(file)) {
      out.write(picture);
    }

    assertThat(readByJdk(file.toByteArray())).isEqualTo(picture);
    assertThat(file.size()).isLessThanOrEqualTo(gzipByJdk(picture).length * 103 / 100);
  }
}
