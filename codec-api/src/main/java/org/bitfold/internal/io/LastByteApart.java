package org.bitfold.internal.io;

import java.io.IOException;
import java.io.InputStream;
import org.bitfold.CorruptDataException;

/**
 * Shows whether a decoder has used a whole file. Decoders read ahead into a buffer, so an empty
 * source would prove nothing. This stream keeps the last byte of each read for a read of its own,
 * which a decoder makes only if it needs that byte. Closing it leaves the source open.
 */
public final class LastByteApart extends InputStream {
  private static final int NONE = -1;

  private final InputStream in;
  private int kept = NONE;

  public LastByteApart(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    int next = kept == NONE ? in.read() : kept;
    kept = NONE;
    return next;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (kept != NONE && length > 0) {
      target[offset] = (byte) read();
      return 1;
    }
    int count = in.read(target, offset, length);
    if (count > 1) {
      kept = target[offset + --count] & 0xFF;
    }
    return count;
  }

  /** Throws if a byte is left, since whatever it belongs to would silently be lost. */
  public void requireEnd(String format) throws IOException {
    if (kept != NONE || (kept = in.read()) != NONE) {
      throw new CorruptDataException("other bytes follow the end of the " + format + " data");
    }
  }
}
