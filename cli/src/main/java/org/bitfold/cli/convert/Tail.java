package org.bitfold.cli.convert;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.commons.io.IOUtils;

/** Copies the last lines of some bytes. The very last line need not end in a line feed. */
final class Tail {
  // A channel is read backwards in growing steps, so that a few lines touch no block in vain.
  private static final int FIRST_STEP = 1 << 8;
  private static final int MAX_STEP = 1 << 20;

  private static final int CHUNK = 1 << 16;

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Chunk(byte[] bytes, int lineFeeds) {}

  private Tail() {}

  static void ofChannel(SeekableByteChannel channel, long lines, OutputStream out)
      throws IOException {
    long start = lines == 0 ? channel.size() : findStart(channel, lines);
    Channels.newInputStream(channel.position(start)).transferTo(out);
  }

  private static long findStart(SeekableByteChannel channel, long lines) throws IOException {
    long left = lines;
    int step = FIRST_STEP;
    // The last byte belongs to the last line, whatever it is.
    for (long end = channel.size() - 1; end > 0; step = Math.min(2 * step, MAX_STEP)) {
      ByteBuffer bytes = ByteBuffer.allocate((int) Math.min(step, end));
      end -= bytes.capacity();
      IOUtils.readFully(channel.position(end), bytes);
      for (int i = bytes.capacity() - 1; i >= 0; i--) {
        if (bytes.get(i) == '\n' && --left == 0) {
          return end + i + 1;
        }
      }
    }
    return 0;
  }

  /** Reads all of a stream, and holds little more than the lines that it prints. */
  static void ofStream(InputStream in, long lines, OutputStream out) throws IOException {
    Deque<Chunk> chunks = new ArrayDeque<>();
    long lineFeeds = 0;
    boolean isOpen = false;
    for (byte[] bytes = in.readNBytes(CHUNK); bytes.length > 0; bytes = in.readNBytes(CHUNK)) {
      chunks.add(new Chunk(bytes, countLineFeeds(bytes)));
      lineFeeds += chunks.getLast().lineFeeds;
      isOpen = bytes[bytes.length - 1] != '\n';
      while (lineFeeds - chunks.getFirst().lineFeeds > lines) {
        lineFeeds -= chunks.remove().lineFeeds;
      }
    }
    long surplus = lineFeeds + (isOpen ? 1 : 0) - lines;
    for (Chunk chunk : chunks) {
      int at = 0;
      while (surplus > 0 && at < chunk.bytes.length) {
        surplus -= chunk.bytes[at++] == '\n' ? 1 : 0;
      }
      out.write(chunk.bytes, at, chunk.bytes.length - at);
    }
  }

  private static int countLineFeeds(byte[] bytes) {
    int count = 0;
    for (byte value : bytes) {
      count += value == '\n' ? 1 : 0;
    }
    return count;
  }
}
