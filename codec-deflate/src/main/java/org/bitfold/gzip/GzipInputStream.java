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
 * Reads gzip, in place of {@link java.util.zip.GZIPInputStream}. Not for use by several threads.
 *
 * <p>It reads all members to the end of the source, and allows only zeros after the last. A cut is
 * a {@link TruncatedException}, and other damage a {@link CorruptDataException}. A member's
 * checksum comes at its end, so only a read that returns -1 shows that the bytes were right.
 */
public final class GzipInputStream extends InputStream {
  private final GzipReader reader;

  /**
   * Creates a stream without a limit on output, and reads the first header.
   *
   * @throws NotBitfoldException if the source is not gzip
   */
  public GzipInputStream(InputStream source) throws IOException {
    this(source, Settings.defaults());
  }

  /**
   * Creates a stream, and reads the first header. Of the settings, it follows the limit on output
   * and the callback for notes.
   *
   * @throws NotBitfoldException if the source is not gzip
   */
  public GzipInputStream(InputStream source, Settings settings) throws IOException {
    reader = new GzipReader(source, settings);
    reader.readHeader();
  }

  @Override
  public int read() throws IOException {
    return reader.read();
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    return reader.read(target, offset, length);
  }

  @Override
  public long transferTo(OutputStream target) throws IOException {
    return reader.transferTo(target);
  }

  /**
   * Returns how many decoded bytes wait. If none do, it returns 1 until a member has ended, as the
   * JDK does, so that a loop on this method reads on and meets any error. It reads only what the
   * source has available.
   */
  @Override
  public int available() throws IOException {
    return reader.available();
  }

  /** Closes the source. */
  @Override
  public void close() throws IOException {
    reader.close();
  }
}
