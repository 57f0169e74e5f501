package org.bitfold.gzip;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Inputs for the tests, and gzip files that Bitfold had no hand in. */
final class Made {
  static final byte[] PLAIN_HEADER = hex("1f8b 08 00 00000000 00 03");

  private Made() {}

  static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace(" ", ""));
  }

  static byte[] ascii(String text) {
    return text.getBytes(US_ASCII);
  }

  static byte[] noise(int size) {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    return bytes;
  }

  /** Stretches of numbers, noise, short patterns, and copies from up to 40,000 bytes back. */
  static byte[] mixed(int size) {
    Random random = new Random(size);
    byte[] bytes = new byte[size];
    for (int at = 0; at < size; ) {
      int kind = random.nextInt(4);
      int distance = 1 + random.nextInt(kind == 0 ? 12 : 40_000);
      int end = Math.min(size, at + 1 + random.nextInt(1 << random.nextInt(13)));
      for (; at < end; at++) {
        bytes[at] =
            kind < 2 && distance <= at
                ? bytes[at - distance]
                : (byte) (kind == 2 ? random.nextInt() : '0' + random.nextInt(4));
      }
    }
    return bytes;
  }

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(joined::writeBytes);
    return joined.toByteArray();
  }

  static long crc(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return crc.getValue();
  }

  static byte[] trailer(long crc, long length) {
    return ByteBuffer.allocate(8)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt((int) crc)
        .putInt((int) length)
        .array();
  }

  static byte[] member(byte[] header, byte[] blocks, byte[] content) {
    return join(header, blocks, trailer(crc(content), content.length));
  }

  static byte[] gzipByJdk(byte[] content) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(file)) {
      out.write(content);
    }
    return file.toByteArray();
  }

  static byte[] readByJdk(byte[] file) throws IOException {
    return new GZIPInputStream(new ByteArrayInputStream(file)).readAllBytes();
  }

  static byte[] read(byte[] file) throws IOException {
    return new GzipInputStream(new ByteArrayInputStream(file)).readAllBytes();
  }

  /** Returns a source that gives at most so many bytes a read, and never has any available. */
  static InputStream trickle(byte[] file, int most) {
    return new ByteArrayInputStream(file) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(length, most));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }
}
