package org.bitfold.internal.io;

import java.io.IOException;
import java.io.InputStream;

/** Counts the bytes that are read from a stream. Closing it leaves that stream open. */
public final class CountedInput extends InputStream {
  private final InputStream in;
  private long count;

  public CountedInput(InputStream in) {
    this.in = in;
  }

  public long count() {
    return count;
  }

  @Override
  public int read() throws IOException {
    int next = in.read();
    count += next < 0 ? 0 : 1;
    return next;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int read = in.read(target, offset, length);
    count += Math.max(0, read);
    return read;
  }
}
