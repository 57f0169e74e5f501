package org.bitfold.hadoop;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.Compressor;
import org.bitfold.BitfoldOutputStream;
import org.jspecify.annotations.Nullable;

/** Compresses in the manner of a {@code Deflater}. */
final class PushCompressor extends PushCoder implements Compressor {
  private JobSettings settings;
  private ByteQueue output = new ByteQueue();
  private @Nullable BitfoldOutputStream stream;
  private boolean finishing;
  private boolean ended;
  private long read;
  private long written;

  PushCompressor(JobSettings settings) {
    this.settings = settings;
  }

  @Override
  public void setInput(byte[] bytes, int offset, int length) {
    super.setInput(bytes, offset, length);
    read += length;
  }

  @Override
  public boolean needsInput() {
    return input.waiting() == 0 && output.waiting() == 0;
  }

  @Override
  public int compress(byte[] target, int offset, int length) throws IOException {
    if (stream == null) {
      stream = new BitfoldOutputStream(output, settings.forWriting());
    }
    if (input.waiting() > 0) {
      input.drop((int) input.peek().transferTo(stream));
    }
    if (finishing) {
      stream.finish();
      ended = true;
    }
    int count = output.take(target, offset, length);
    written += count;
    return count;
  }

  @Override
  public void finish() {
    finishing = true;
  }

  @Override
  public boolean finished() {
    return ended && output.waiting() == 0;
  }

  @Override
  public long getBytesRead() {
    return read;
  }

  @Override
  public long getBytesWritten() {
    return written;
  }

  @Override
  public void reset() {
    super.reset();
    output = new ByteQueue();
    stream = null;
    finishing = false;
    ended = false;
    read = 0;
    written = 0;
  }

  @Override
  public void reinit(@Nullable Configuration conf) {
    reset();
    settings = new JobSettings(conf);
  }
}
