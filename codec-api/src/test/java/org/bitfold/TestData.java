package org.bitfold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32C;

final class TestData {
  static final byte[] MARKER = HexFormat.of().parseHex("bff01d5a");

  private TestData() {}

  static byte[] random(int length, long seed) {
    byte[] bytes = new byte[length];
    new Random(seed).nextBytes(bytes);
    return bytes;
  }

  /** Each byte twice, which {@link HalvingCodec} shrinks. */
  static byte[] doubled(int length, long seed) {
    byte[] bytes = random(length, seed);
    for (int i = 1; i < length; i += 2) {
      bytes[i] = bytes[i - 1];
    }
    return bytes;
  }

  static Settings smallBlocks() {
    return Settings.defaults()
        .withRegistry(Registry.of(new HalvingCodec()))
        .withCodec("test.half")
        .withBlockSize(1024);
  }

  static byte[] join(List<byte[]> parts) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    parts.forEach(joined::writeBytes);
    return joined.toByteArray();
  }

  static byte[] zeroed(byte[] bytes, int from, int to) {
    byte[] copy = bytes.clone();
    Arrays.fill(copy, from, to, (byte) 0);
    return copy;
  }

  static List<byte[]> records(byte[] file) {
    List<byte[]> records = new ArrayList<>();
    int start = 0;
    for (int at = 1; at <= file.length; at++) {
      if (at == file.length
          || (at + 4 <= file.length && Arrays.equals(file, at, at + 4, MARKER, 0, 4))) {
        records.add(Arrays.copyOfRange(file, start, at));
        start = at;
      }
    }
    return records;
  }

  /** Builds a record by hand, from docs/format/container.md. */
  static byte[] record(char type, byte[] head) {
    byte[] frame = join(List.of(new byte[] {(byte) type, (byte) head.length}, head));
    CRC32C crc = new CRC32C();
    crc.update(frame);
    return join(
        List.of(
            MARKER,
            frame,
            ByteBuffer.allocate(4)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt((int) crc.getValue())
                .array()));
  }

  static void assertNoWorkersRemain() throws InterruptedException {
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().startsWith("bitfold")) {
        thread.join(10_000);
        assertThat(thread.isAlive()).as("a worker is still alive").isFalse();
      }
    }
  }
}
