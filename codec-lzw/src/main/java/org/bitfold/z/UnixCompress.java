package org.bitfold.z;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.bitfold.lzw.UnixCompressInputStream;
import org.bitfold.lzw.UnixCompressOutputStream;

/**
 * Reads and writes the {@code .Z} format of Unix {@code compress}. It has no checksum and no end
 * mark, so much damage, and most cuts, cannot be noticed.
 */
public final class UnixCompress {
  private UnixCompress() {}

  /**
   * Returns a stream that compresses into a sink. Closing it completes the data and closes the
   * sink.
   *
   * @param sink where to write
   * @param bits the greatest width of a code, 10 to 16; {@code compress} uses 16
   * @throws IllegalArgumentException for another width
   */
  public static OutputStream newOutputStream(OutputStream sink, int bits) throws IOException {
    return new UnixCompressOutputStream(sink, bits);
  }

  /** Returns a stream that decompresses a source. Closing it closes the source. */
  public static InputStream newInputStream(InputStream source) {
    return new UnixCompressInputStream(source);
  }
}
