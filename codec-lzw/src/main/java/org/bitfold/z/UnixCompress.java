package org.bitfold.z;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.bitfold.internal.pipeline.GuardedOutput;
import org.bitfold.lzw.UnixCompressInputStream;
import org.bitfold.lzw.UnixCompressWriter;

/**
 * Reads and writes the {@code .Z} format of Unix {@code compress}. The format has no checksum and
 * no end marker, so a reader cannot detect most truncations, or much other damage.
 *
 * <p>Any thread may call these methods. Threads may share an output stream, whose calls are atomic,
 * but not an input stream.
 */
public final class UnixCompress {
  private UnixCompress() {}

  /**
   * Returns a stream that compresses into a sink. Closing the stream completes the data and closes
   * the sink. Flushing it does not make all input readable, because the format cannot do that
   * before its end. Its methods throw {@link IOException} if the sink fails, and so does a write
   * after it is closed.
   *
   * @param sink where to write; it is left open if this method throws
   * @param bits the greatest width of a code, from 10 to 16; {@code compress} uses 16
   * @throws IllegalArgumentException if {@code bits} is out of range
   */
  public static OutputStream newOutputStream(OutputStream sink, int bits) throws IOException {
    return new GuardedOutput(sink, new UnixCompressWriter(sink, bits));
  }

  /**
   * Returns a stream that decompresses a source. It reads nothing yet. Closing the stream closes
   * the source.
   *
   * <p>A read throws {@link org.bitfold.NotBitfoldException} if the source is in another format,
   * {@link org.bitfold.TruncatedException} if the data is visibly cut short, and {@link
   * org.bitfold.CorruptDataException} for an invalid header or code. An {@link IOException} from
   * the source passes through unchanged. Every later read throws the same exception again.
   */
  public static InputStream newInputStream(InputStream source) {
    return new UnixCompressInputStream(source, Long.MAX_VALUE);
  }
}
