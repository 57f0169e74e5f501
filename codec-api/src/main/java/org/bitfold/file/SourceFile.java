package org.bitfold.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.CRC32C;

/**
 * Reads a file that another program may change meanwhile, such as a log. It reports the end only if
 * the file still starts with the bytes that were read. A file that has only grown gets a note.
 */
public final class SourceFile extends InputStream {
  private static final int REREAD_SIZE = 64 << 10;

  private final SeekableByteChannel channel;
  private final Closeable resource;
  private final InputStream in;
  private final Path path;
  private final Consumer<String> notes;
  private final FileState before;
  private final long start;
  private final CRC32C checksum = new CRC32C();
  private long length;
  private boolean ended;
  private boolean grew;

  /**
   * Reads the channel of the regular file at {@code path}, from its position on, and leaves it
   * open.
   */
  public SourceFile(SeekableByteChannel channel, Path path, Consumer<String> notes)
      throws IOException {
    this(channel, path, FileState.of(path), channel.position(), () -> {}, notes);
  }

  private SourceFile(
      SeekableByteChannel channel,
      Path path,
      FileState before,
      long start,
      Closeable resource,
      Consumer<String> notes) {
    this.channel = channel;
    this.resource = resource;
    this.in = Channels.newInputStream(channel);
    this.path = path;
    this.before = before;
    this.start = start;
    this.notes = notes;
  }

  /**
   * Opens any file. Only a regular one can be checked, and gives a {@code SourceFile}. The note
   * comes when it is closed.
   */
  public static InputStream open(Path path, Consumer<String> notes) throws IOException {
    if (!Files.isRegularFile(path)) {
      return Files.newInputStream(path);
    }
    FileState before = FileState.of(path);
    SeekableByteChannel channel = Files.newByteChannel(path);
    return new SourceFile(channel, path, before, 0, channel, notes);
  }

  /**
   * Returns whether the file has neither been written to nor replaced since it was opened. It may
   * be closed by now.
   */
  public boolean isUnchanged() {
    return before.stillHoldsFor(path);
  }

  @Override
  public int read() throws IOException {
    byte[] single = new byte[1];
    return read(single, 0, 1) < 0 ? -1 : single[0] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int most) throws IOException {
    int count = ended ? -1 : in.read(target, offset, most);
    if (count >= 0) {
      checksum.update(target, offset, count);
      length += count;
    } else if (!ended) {
      // The size alone says nothing, since a file in /proc or /sys does not have the one it states.
      if (!isUnchanged()) {
        requireOnlyGrowth();
      }
      ended = true;
    }
    return count;
  }

  @Override
  public int available() throws IOException {
    return ended ? 0 : in.available();
  }

  /** Gives the note here, because another thread may have met the end. */
  @Override
  public void close() throws IOException {
    resource.close();
    if (grew) {
      grew = false;
      notes.accept("it grew while it was being read; the first " + length + " bytes were taken");
    }
  }

  private void requireOnlyGrowth() throws IOException {
    long size = channel.size();
    if (start + length < before.size() || size < start + length) {
      throw new IOException("the source shrank while it was being read");
    }
    // A log that is emptied may have regained its size by now, so only its bytes can tell.
    if (!hasTheSameBytes()) {
      throw new IOException("the source was overwritten while it was being read");
    }
    grew = size > before.size();
  }

  private boolean hasTheSameBytes() throws IOException {
    CRC32C again = new CRC32C();
    byte[] buffer = new byte[REREAD_SIZE];
    channel.position(start);
    for (long left = length; left > 0; ) {
      int count = in.read(buffer, 0, (int) Math.min(buffer.length, left));
      if (count < 0) {
        return false;
      }
      again.update(buffer, 0, count);
      left -= count;
    }
    return again.getValue() == checksum.getValue();
  }
}
