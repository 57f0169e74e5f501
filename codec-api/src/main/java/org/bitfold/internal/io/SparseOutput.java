package org.bitfold.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.Arrays;

/**
 * Writes to a channel, and seeks past zeros where it can, so that they take no room on the disk.
 * Zeros are held back until other bytes follow, so the last call must be {@link #flush}.
 */
public final class SparseOutput extends OutputStream {
  /** The JDK copies each write through native memory, so smaller pieces stay in the cache. */
  public static final int WRITE_SIZE = 256 << 10;

  /** The smallest hole that common file systems keep. */
  private static final int PAGE = 4096;

  /** Where no hole can be left, zeros are written in pieces of this size. */
  private static final int ZEROS_PER_WRITE = 16 * PAGE;

  private final WritableByteChannel out;
  private final boolean findsZeros;
  private final byte[] blank = new byte[ZEROS_PER_WRITE];
  private long position;
  private long heldZeros;
  private boolean seekingWorks;

  /** With {@code findsZeros}, each page of zeros that is written to a file becomes a hole. */
  public SparseOutput(WritableByteChannel out, boolean findsZeros) {
    this.out = out;
    this.findsZeros = findsZeros && out instanceof FileChannel;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    int end = offset + length;
    int unwritten = offset;
    for (int at = offset; findsZeros && at < end; ) {
      // Each piece ends with a page of the file, wherever the caller's writes end.
      int piece = (int) Math.min(end - at, PAGE - (position + at - unwritten) % PAGE);
      if (bytes[at] == 0 && Arrays.equals(bytes, at, at + piece, blank, 0, piece)) {
        writeData(bytes, unwritten, at);
        writeZeros(piece);
        unwritten = at + piece;
      }
      at += piece;
    }
    writeData(bytes, unwritten, end);
  }

  public void writeZeros(long length) {
    heldZeros += length;
    position += length;
  }

  @Override
  public void flush() throws IOException {
    long left =
        heldZeros > 0 && out instanceof SeekableByteChannel file ? leaveHole(file) : heldZeros;
    for (; left > 0; left -= blank.length) {
      writeFully(blank, 0, (int) Math.min(left, blank.length));
    }
    heldZeros = 0;
  }

  private void writeData(byte[] bytes, int from, int to) throws IOException {
    if (from == to) {
      return;
    }
    if (seekingWorks && heldZeros > 0 && out instanceof SeekableByteChannel file) {
      file.position(file.position() + heldZeros);
      heldZeros = 0;
    }
    flush();
    writeFully(bytes, from, to);
    position += to - from;
  }

  /** Writes only the last zero if the channel allows that, and returns how many are still owed. */
  private long leaveHole(SeekableByteChannel file) throws IOException {
    long start;
    try {
      start = file.position();
      if (start != file.size()) {
        // Seeking would leave the bytes that are already there.
        return heldZeros;
      }
      file.position(start + heldZeros - 1);
    } catch (IOException | UnsupportedOperationException cannotSeek) {
      return heldZeros;
    }
    writeFully(blank, 0, 1);
    // A channel that appends ignores the position, so only its size tells what was written.
    long written = Math.max(1, Math.min(heldZeros, file.size() - start));
    seekingWorks |= written > 1 && written == heldZeros;
    return heldZeros - written;
  }

  private void writeFully(byte[] bytes, int from, int to) throws IOException {
    for (int at = from; at < to; ) {
      at += out.write(ByteBuffer.wrap(bytes, at, Math.min(WRITE_SIZE, to - at)));
    }
  }
}
