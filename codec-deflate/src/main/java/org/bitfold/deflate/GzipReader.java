package org.bitfold.deflate;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import org.bitfold.BitfoldException;
import org.bitfold.Settings;
import org.bitfold.internal.format.AtHand;
import org.bitfold.internal.io.TopUp;
import org.jspecify.annotations.Nullable;

/**
 * Decompresses a gzip file. It blocks on the source only when it has no output to return. If the
 * file is damaged, it returns all bytes before the damage and then throws.
 */
public final class GzipReader extends InputStream {
  private final InputStream source;
  private final GzipMembers members;
  private final Window window;
  private boolean ended;
  private boolean closed;
  private @Nullable IOException failure;

  /** What the source threw in {@link #available}. The next read throws it, once. */
  private @Nullable IOException unreported;

  public GzipReader(InputStream source, Settings settings) {
    this.source = Objects.requireNonNull(source);
    members = new GzipMembers(settings);
    window = members.out;
  }

  /** Reads the first header now, rather than with the first bytes. */
  public void readHeader() throws IOException {
    while (!members.readFirstHeader()) {
      fill();
    }
  }

  long members() {
    return members.count();
  }

  /** Returns the number of compressed bytes that the source has given. */
  long received() {
    return members.in.received();
  }

  @Override
  public int read() throws IOException {
    return window.waiting() > 0 || awaitBytes() ? window.bytes[window.taken++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, target.length);
    if (length == 0) {
      return 0;
    }
    if (!awaitBytes()) {
      return -1;
    }
    int count = Math.min(length, window.waiting());
    System.arraycopy(window.bytes, window.taken, target, offset, count);
    window.taken += count;
    return count;
  }

  /** The target gets a copy, because later matches read the window and a target may change it. */
  @Override
  public long transferTo(OutputStream target) throws IOException {
    byte[] copy = {};
    long total = 0;
    while (awaitBytes()) {
      if (copy.length < window.waiting()) {
        copy = new byte[window.bytes.length];
      }
      int count = read(copy, 0, copy.length);
      target.write(copy, 0, count);
      total += count;
    }
    return total;
  }

  @Override
  public int available() throws IOException {
    if (closed) {
      throw closedError();
    }
    decode();
    try {
      while (needsInput() && unreported == null && AtHand.bytesIn(source) > 0) {
        fill();
        decode();
      }
    } catch (IOException e) {
      unreported = e;
    }
    if (window.waiting() > 0 || ended) {
      return window.waiting();
    }
    boolean mayEndHere = failure == null && unreported == null && members.isBetweenMembers();
    return mayEndHere || TopUp.isAsking() ? 0 : 1;
  }

  /** Reads on, and discards what it reads, until all bytes that were returned are verified. */
  void readToChecksum() throws IOException {
    long delivered = members.decoded() - window.waiting();
    while (members.verified() < delivered) {
      window.taken = window.position;
      if (failure != null) {
        throw failure;
      }
      decode();
      if (needsInput() && members.verified() < delivered) {
        fill();
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      failure = closedError();
      window.taken = window.position;
      source.close();
    }
  }

  private static IOException closedError() {
    return new IOException("the stream is closed");
  }

  /** Blocks until there is output, and returns false at the end of a complete file. */
  private boolean awaitBytes() throws IOException {
    decode();
    while (needsInput()) {
      fill();
      decode();
    }
    if (window.waiting() == 0 && failure != null) {
      throw failure;
    }
    return window.waiting() > 0;
  }

  private boolean needsInput() {
    return window.waiting() == 0 && failure == null && !ended;
  }

  private void decode() throws IOException {
    if (needsInput()) {
      window.makeRoom();
      try {
        members.decode();
      } catch (BitfoldException e) {
        failure = e;
      }
    }
  }

  /** A failure of the source is not kept, so that a read may be tried again after a timeout. */
  private void fill() throws IOException {
    IOException earlier = unreported;
    unreported = null;
    if (earlier != null) {
      throw earlier;
    }
    if (!members.in.fill(source)) {
      members.end();
      ended = true;
    }
  }
}
