package org.bitfold.conformance.fuzz;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import org.bitfold.BitfoldException;
import org.bitfold.Settings;
import org.bitfold.gzip.GzipInputStream;
import org.bitfold.gzip.GzipOutputStream;

/** Holds the gzip reader to the JDK's {@code Inflater}, and has the JDK read the writer's files. */
public final class GzipFuzzer {
  private static final byte[] HEADER = {0x1F, (byte) 0x8B, 8, 0, 0, 0, 0, 0, 0, 3};
  private static final int MAX_OUTPUT = 400_000;
  private static final byte[] INFLATED = new byte[MAX_OUTPUT];

  private static final int BLOCKS = 0;
  private static final int FILE = 1;
  private static final int CONTENT = 2;

  private GzipFuzzer() {}

  /** The input is a mode, a number that varies the reads or the level, and the data. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length >= 2) {
      int variant = input[1] & 0xFF;
      byte[] data = Arrays.copyOfRange(input, 2, input.length);
      switch ((input[0] & 0xFF) % 3) {
        case BLOCKS -> agreesWithInflater(data, 1 + variant * variant);
        case FILE -> read(data, 1 + variant, new ByteArrayOutputStream());
        default -> roundTrip(data, variant);
      }
    }
  }

  /**
   * Both must accept the blocks, or both refuse them, after giving the same bytes.
   *
   * @return whether they were accepted
   */
  public static boolean agreesWithInflater(byte[] blocks, int readSize) throws IOException {
    Inflater inflater = new Inflater(true);
    inflater.setInput(blocks);
    boolean accepted;
    try {
      inflater.inflate(INFLATED);
      accepted = inflater.finished();
    } catch (DataFormatException e) {
      accepted = false;
    }
    byte[] expected = Arrays.copyOf(INFLATED, (int) inflater.getBytesWritten());
    int used = accepted ? (int) inflater.getBytesRead() : blocks.length;
    inflater.end();
    if (expected.length == MAX_OUTPUT) {
      return false;
    }
    ByteBuffer file = ByteBuffer.allocate(HEADER.length + used + (accepted ? 8 : 0));
    file.order(ByteOrder.LITTLE_ENDIAN).put(HEADER).put(blocks, 0, used);
    if (accepted) {
      CRC32 crc = new CRC32();
      crc.update(expected);
      file.putInt((int) crc.getValue()).putInt(expected.length);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String error = read(file.array(), readSize, out);
    // An error about the trailer would show that the blocks were accepted.
    boolean refusedBlocks = !error.isEmpty() && !error.matches(".*(the trailer|the data's).*");
    if ((accepted ? !error.isEmpty() : !refusedBlocks)
        || !Arrays.equals(out.toByteArray(), expected)) {
      throw new AssertionError(
          "Inflater gives %d bytes and accepts: %b; Bitfold gives %d and says: %s"
              .formatted(expected.length, accepted, out.size(), error));
    }
    return accepted;
  }

  /** Returns the message of the typed error, or nothing if there was none. */
  private static String read(byte[] file, int readSize, OutputStream out) throws IOException {
    InputStream source =
        new ByteArrayInputStream(file) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            return super.read(target, offset, Math.min(length, readSize));
          }
        };
    try {
      new GzipInputStream(source, Settings.defaults().withMaxOutput(MAX_OUTPUT)).transferTo(out);
      return "";
    } catch (BitfoldException typed) {
      return typed.getMessage();
    }
  }

  private static void roundTrip(byte[] content, int variant) throws IOException {
    byte[] file = write(content, variant);
    if (!Arrays.equals(
        new GZIPInputStream(new ByteArrayInputStream(file)).readAllBytes(), content)) {
      throw new AssertionError("the JDK reads other bytes");
    }
  }

  /** The variant gives the level, and the number of flushes. */
  private static byte[] write(byte[] content, int variant) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Settings settings = Settings.defaults().withLevel(1 + variant % 9).withVerify(true);
    try (OutputStream out = new GzipOutputStream(file, settings)) {
      int at = 0;
      for (int flushes = variant / 9; flushes > 0; flushes--) {
        int count = (content.length - at) / 3;
        out.write(content, at, count);
        out.flush();
        at += count;
      }
      out.write(content, at, content.length - at);
    }
    return file.toByteArray();
  }

  /** Returns the blocks that the JDK makes at a level. */
  public static byte[] deflate(byte[] content, int level) {
    Deflater deflater = new Deflater(level, true);
    deflater.setInput(content);
    deflater.finish();
    byte[] blocks = new byte[2 * content.length + 64];
    int size = deflater.deflate(blocks);
    deflater.end();
    return Arrays.copyOf(blocks, size);
  }

  static List<byte[]> seeds(byte[] original) throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (int variant : new int[] {0, 5, 8, 41}) {
      byte[] file = write(original, variant);
      seeds.add(seed(BLOCKS, variant, Arrays.copyOfRange(file, HEADER.length, file.length)));
      seeds.add(seed(BLOCKS, 255, deflate(original, variant % 9)));
      seeds.add(seed(FILE, variant, file));
      seeds.add(seed(CONTENT, variant, original));
    }
    return seeds;
  }

  private static byte[] seed(int mode, int variant, byte[] data) {
    return ByteBuffer.allocate(2 + data.length)
        .put((byte) mode)
        .put((byte) variant)
        .put(data)
        .array();
  }
}
