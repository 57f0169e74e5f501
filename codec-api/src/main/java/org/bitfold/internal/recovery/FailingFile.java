package org.bitfold.internal.recovery;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.bitfold.internal.format.RecordReader;

/**
 * A file on a disk that may fail. A sector that cannot be read is given as zeros, which the
 * checksums then treat like any other damage.
 */
final class FailingFile {
  private static final int SECTOR = 512;

  private record BadStretch(long end, IOException error) {}

  private final SeekableByteChannel file;
  private final long size;

  /** By where they start. None is read again, since a failing disk takes seconds over each. */
  private final NavigableMap<Long, BadStretch> bad = new TreeMap<>();

  // The extent of the last long read that failed. Its sectors are tried one by one.
  private long suspectFrom;
  private long suspectTo;

  FailingFile(SeekableByteChannel file) throws IOException {
    this.file = file;
    this.size = file.size();
  }

  /** Returns the file's first bytes, at most so many. */
  byte[] start(int most) throws IOException {
    byte[] start = new byte[most];
    return Arrays.copyOf(start, Math.max(0, readAt(0, start, 0, most)));
  }

  RecordReader recordsAt(long start) {
    InputStream bytes =
        new InputStream() {
          private long position = start;

          @Override
          public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
          }

          @Override
          public int read(byte[] target, int offset, int length) throws IOException {
            int count = readAt(position, target, offset, length);
            position += Math.max(0, count);
            return count;
          }
        };
    return new RecordReader(bytes, start);
  }

  /** Returns a read error that was met from {@code from} up to {@code to}, if there was one. */
  Optional<IOException> errorWithin(long from, long to) {
    Map.Entry<Long, BadStretch> last = bad.lowerEntry(to);
    return from < to && last != null && last.getValue().end() > from
        ? Optional.of(last.getValue().error())
        : Optional.empty();
  }

  private int readAt(long position, byte[] target, int offset, int length) throws IOException {
    if (position >= size) {
      return -1;
    }
    long sectorEnd = Math.min(size, (position / SECTOR + 1) * SECTOR);
    int inSector = (int) Math.min(length, sectorEnd - position);
    while (errorWithin(position, sectorEnd).isEmpty()) {
      Long nextBad = bad.higherKey(position);
      boolean careful = position >= suspectFrom && position < suspectTo;
      int count =
          careful
              ? inSector
              : (int) Math.min(length, (nextBad == null ? size : nextBad) - position);
      try {
        return file.position(position).read(ByteBuffer.wrap(target, offset, count));
      } catch (IOException e) {
        if (!file.isOpen()) {
          throw e;
        }
        if (careful) {
          markBad(position - position % SECTOR, sectorEnd, e);
        } else {
          suspectFrom = position;
          suspectTo = position + count;
        }
      }
    }
    Arrays.fill(target, offset, offset + inSector, (byte) 0);
    return inSector;
  }

  private void markBad(long start, long end, IOException error) {
    Map.Entry<Long, BadStretch> before = bad.lowerEntry(start);
    long first = before != null && before.getValue().end() == start ? before.getKey() : start;
    bad.put(first, new BadStretch(end, error));
  }
}
