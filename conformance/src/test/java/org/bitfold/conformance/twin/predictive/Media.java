package org.bitfold.conformance.twin.predictive;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;

/** Seeded pictures and sounds, smooth enough to shrink and rough enough to reach the escapes. */
final class Media {
  private Media() {}

  /** A fourth channel is a constant alpha. */
  static byte[] netpbm(int width, int height, int channels, int bits) {
    int max = (1 << bits) - 1;
    String head =
        switch (channels) {
          case 1 -> "P5\n%s %s\n%s\n".formatted(width, height, max);
          case 3 -> "P6\n%s %s\n%s\n".formatted(width, height, max);
          default ->
              "P7\nWIDTH %s\nHEIGHT %s\nDEPTH %s\nMAXVAL %s\nENDHDR\n"
                  .formatted(width, height, channels, max);
        };
    return join(head.getBytes(US_ASCII), pixels(width, height, channels, bits, 0));
  }

  static byte[] bmp(int width, int height) {
    byte[] rows = pixels(width, height, 3, 8, Math.floorMod(-3 * width, 4));
    ByteBuffer head = ByteBuffer.allocate(54).order(ByteOrder.LITTLE_ENDIAN);
    head.put("BM".getBytes(US_ASCII)).putInt(54 + rows.length).putInt(0).putInt(54);
    head.putInt(40).putInt(width).putInt(height).putShort((short) 1).putShort((short) 24);
    head.putInt(0).putInt(rows.length);
    return join(head.array(), rows);
  }

  static byte[] wav(int frames, int channels, int bits) {
    byte[] samples = samples(frames, channels, bits);
    int frameBytes = channels * bits / 8;
    ByteBuffer head = ByteBuffer.allocate(44).order(ByteOrder.LITTLE_ENDIAN);
    head.put("RIFF".getBytes(US_ASCII)).putInt(36 + samples.length);
    head.put("WAVEfmt ".getBytes(US_ASCII)).putInt(16).putShort((short) 1);
    head.putShort((short) channels).putInt(8000).putInt(8000 * frameBytes);
    head.putShort((short) frameBytes).putShort((short) bits);
    head.put("data".getBytes(US_ASCII)).putInt(samples.length);
    return join(head.array(), samples);
  }

  /** Highest byte first. The padding is not zeros, so that its order shows. */
  static byte[] pixels(int width, int height, int channels, int bits, int padding) {
    Random random = new Random(width);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        double wave = 0.3 * StrictMath.sin(column / 17.0) * StrictMath.cos(row / 11.0);
        double grain = random.nextInt(200) == 0 ? 0.15 : 0.01 * random.nextDouble();
        boolean flat = row > height / 3 && row < height / 2;
        for (int channel = 0; channel < channels; channel++) {
          double own = (0.03 * channel) + (0.004 * random.nextDouble());
          double light = (flat || channel == 3) ? 0.75 : 0.35 + wave + grain + own;
          long sample = (long) (light * (1L << bits));
          for (int shift = bits - 8; shift >= 0; shift -= 8) {
            out.write((int) (sample >> shift));
          }
        }
      }
      for (int i = 0; i < padding; i++) {
        out.write(row + i);
      }
    }
    return out.toByteArray();
  }

  /** A tone with a silence in it, and here and there a sample at full scale. */
  private static byte[] samples(int frames, int channels, int bits) {
    Random random = new Random(frames);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int i = 0; i < frames; i++) {
      boolean silent = i > frames / 3 && i < frames / 2;
      double tone = (0.2 * StrictMath.sin(i / 23.0)) + (0.003 * random.nextDouble());
      for (int channel = 0; channel < channels; channel++) {
        double loudness = silent ? 0 : tone + (0.0005 * random.nextDouble());
        if (random.nextInt(500) == 0 || i == (frames / 2) - 5) {
          loudness = random.nextBoolean() ? -1 : 0.999;
        }
        int sample = (int) (loudness * (1L << (bits - 1))) + (bits == 8 ? 128 : 0);
        for (int shift = 0; shift < bits; shift += 8) {
          out.write(sample >> shift);
        }
      }
    }
    return out.toByteArray();
  }

  /** Makes every byte a multiple of four, plus one, so that planes get a base and a step. */
  static byte[] coarse(byte[] samples) {
    byte[] out = new byte[samples.length];
    for (int i = 0; i < out.length; i++) {
      out[i] = (byte) ((samples[i] & ~3) + 1);
    }
    return out;
  }

  static byte[] join(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }
}
