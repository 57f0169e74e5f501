package org.bitfold.conformance.made;

import java.util.Random;

/** Made-up files of everyday kinds. */
public final class Samples {
  private Samples() {}

  public static byte[] log(Random random, int lines) {
    Pen file = new Pen();
    for (int i = 0; i < lines; i++) {
      file.text("request " + random.nextInt(1000) + " took " + random.nextInt(90) + " ms\n");
    }
    return file.toByteArray();
  }

  /** Returns lines of words from a vocabulary of its own. */
  public static byte[] prose(Random random, int words) {
    long[] vocabulary = random.longs(500, 1, 1L << 40).toArray();
    Pen file = new Pen();
    for (int i = 0; i < words; i++) {
      file.text(Long.toString(vocabulary[random.nextInt(1 + random.nextInt(500))], 36));
      file.u8(i % 10 == 9 ? '\n' : ' ');
    }
    return file.toByteArray();
  }

  public static byte[] photograph(Random random, int side) {
    Pen file = new Pen().text("P5 " + side + " " + side + " 255\n");
    for (int i = 0; i < side * side; i++) {
      file.u8((i % side + i / side) / 5 + random.nextInt(5));
    }
    return file.toByteArray();
  }

  /** Returns a stereo recording of 16 bits that an editor has saved as 32-bit floats. */
  public static byte[] floatWav(Random random, int frames) {
    Pen file = new Pen().text("RIFF").bits(36 + 8L * frames, 32).text("WAVEfmt ").bits(16, 32);
    file.bits(3, 16).bits(2, 16).bits(44_100, 32).bits(8 * 44_100, 32).bits(8, 16).bits(32, 16);
    file.text("data").bits(8L * frames, 32);
    for (int i = 0; i < 2 * frames; i++) {
      int sample = (int) (9000 * StrictMath.sin(0.01 * i)) + random.nextInt(40);
      file.bits(Float.floatToIntBits(sample / 32768f), 32);
    }
    return file.toByteArray();
  }

  /** Returns bytes that start as a JPEG file does, and are as random. */
  public static byte[] jpeg(Random random, int length) {
    byte[] noise = new byte[length - 3];
    random.nextBytes(noise);
    return new Pen().text("\377\330\377").bytes(noise).toByteArray();
  }
}
