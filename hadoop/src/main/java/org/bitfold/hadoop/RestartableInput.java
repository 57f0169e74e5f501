package org.bitfold.hadoop;

import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.io.compress.CompressionInputStream;
import org.bitfold.BitfoldInputStream;
import org.bitfold.Settings;

/** Reads a source to its end, and starts afresh when the source has been refilled or moved. */
final class RestartableInput extends CompressionInputStream {
  private final Settings settings;
  private BitfoldInputStream stream;

  RestartableInput(InputStream in, Settings settings) throws IOException {
    super(in);
    this.settings = settings;
    stream = new BitfoldInputStream(in, settings);
  }

  @Override
  public int read() throws IOException {
    return stream.read();
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    return stream.read(target, offset, length);
  }

  @Override
  public int available() {
    return stream.available();
  }

  @Override
  public void resetState() {
    stream = new BitfoldInputStream(in, settings);
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
