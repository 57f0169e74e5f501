package org.bitfold.gzip;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.bitfold.CorruptDataException;
import org.bitfold.NotBitfoldException;
import org.bitfold.Settings;
import org.bitfold.TruncatedException;
import org.bitfold.deflate.GzipReader;

/**
 * Decompresses gzip. It replaces {@link java.util.zip.GZIPInputStream}.
 *
 * <p>The stream reads every member up to the end of the source, and allows only zeros after the
 * last member. A member's checksum comes at its end, so the bytes are known to be right only once a
 * read has returned -1.
 *
 * <p>When the data is damaged, the stream first returns the bytes before the damage. Every later
 * read throws the exception. An exception from the source passes through unchanged and is not
 * remembered, so a read may be retried after a timeout.
 *
 * <p>An instance is not thread-safe, and does all its work on the calling thread.
 */
public final class GzipInputStream extends InputStream {
  private final GzipReader reader;

  /**
   * Creates a stream with no limit on the output, and reads the first gzip header. Closing the
   * stream closes the source. If this constructor throws, the source is left open.
   *
   * @throws IOException as for {@link #GzipInputStream(InputStream, Settings)}
   */
  public GzipInputStream(InputStream source) throws IOException {
    this(source, Settings.defaults());
  }

  /**
   * Creates a stream, and reads the first gzip header. Closing the stream closes the source. If
   * this constructor throws, the source is left open.
   *
   * @param source the compressed data
   * @param settings the output limit and the callback for notes to use
   * @throws NotBitfoldException if the source is empty or is not gzip
   * @throws TruncatedException if the source ends inside the header
   * @throws CorruptDataException if the header is damaged
   * @throws IOException if the source fails
   */
  public GzipInputStream(InputStream source, Settings settings) throws IOException {
    reader = new GzipReader(source, settings);
    reader.readHeader();
  }

  /**
   * Returns the next byte as 0 to 255, or -1 at the end of complete data.
   *
   * @throws IOException as for {@link #read(byte[], int, int)}
   */
  @Override
  public int read() throws IOException {
    return reader.read();
  }

  /**
   * Reads up to {@code length} bytes. Returns their number, or -1 at the end of complete data.
   *
   * @throws IndexOutOfBoundsException if the range lies outside the array
   * @throws TruncatedException if the source ends inside a member
   * @throws CorruptDataException if the data is damaged, or other bytes than zeros follow the last
   *     member
   * @throws org.bitfold.LimitExceededException if the data exceeds the output limit
   * @throws IOException if the source fails, or if this stream is closed
   */
  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    return reader.read(target, offset, length);
  }

  /**
   * Writes all remaining bytes to the target. Both streams are left open.
   *
   * @throws IOException if the target fails, or as for {@link #read(byte[], int, int)}
   */
  @Override
  public long transferTo(OutputStream target) throws IOException {
    return reader.transferTo(target);
  }

  /**
   * Returns the number of decoded bytes that are ready. If there are none, it returns 1 until a
   * member has ended, as the JDK does, so that a loop on this method reads again and gets any
   * exception. It reads only what the source reports as available.
   *
   * <p>A {@link java.io.Reader} or {@link java.io.BufferedInputStream} that asks during its own
   * read gets 0 instead of that 1, so that it returns the bytes that it has before it waits or
   * fails.
   *
   * @throws IOException if this stream is closed
   */
  @Override
  public int available() throws IOException {
    return reader.available();
  }

  /**
   * Closes the source. Calling this method again does nothing.
   *
   * @throws IOException if closing the source fails
   */
  @Override
  public void close() throws IOException {
    reader.close();
  }
}
