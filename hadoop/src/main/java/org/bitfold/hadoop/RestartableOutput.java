package org.bitfold.hadoop;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.io.compress.CompressionOutputStream;
import org.bitfold.BitfoldOutputStream;
import org.bitfold.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Writes one {@code .bfz} stream for each {@link #finish}. As with Hadoop's own codecs, {@code
 * flush} ends no block: some writers call it after every record.
 */
final class RestartableOutput extends CompressionOutputStream {
  private final Settings settings;
  private @Nullable BitfoldOutputStream stream;
  private boolean finished;
  private boolean wroteAny;
  private boolean closed;

  RestartableOutput(OutputStream out, Settings settings) {
    super(out);
    this.settings = settings;
  }

  @Override
  public void write(int value) throws IOException {
    stream().write(value);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (length != 0) {
      stream().write(bytes, offset, length);
    }
  }

  @Override
  public void finish() throws IOException {
    if (!finished) {
      stream().finish();
      stream = null;
      finished = true;
      wroteAny = true;
    }
  }

  @Override
  public void resetState() throws IOException {
    if (stream != null) {
      finish();
    }
    finished = closed;
  }

  @Override
  public void close() throws IOException {
    if (!closed) {
      // Map output is finished, reset and then closed, which must not add an empty stream.
      finished = stream == null && wroteAny;
      try {
        super.close();
      } finally {
        closed = true;
      }
    }
  }

  private BitfoldOutputStream stream() throws IOException {
    if (closed) {
      throw new IOException("the stream is closed");
    }
    if (stream == null) {
      stream = new BitfoldOutputStream(out, settings);
      finished = false;
    }
    return stream;
  }
}
