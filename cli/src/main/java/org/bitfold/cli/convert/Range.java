package org.bitfold.cli.convert;

import static org.bitfold.internal.io.SparseOutput.WRITE_SIZE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import org.apache.commons.io.IOUtils;
import org.bitfold.Settings;
import org.bitfold.cli.file.Input;

/** A stretch of original bytes. */
public record Range(long offset, long length) {
  /** Seeks where the format and the input allow it. Anything else is decoded from its start. */
  void copy(Input input, Packed packed, Settings settings, OutputStream out) throws IOException {
    // The limit on output is for the range, not for what lies before it.
    Settings unlimited = settings.withMaxOutput(Long.MAX_VALUE);
    SeekableByteChannel file =
        input.isRegularFile() ? packed.format().open(input.path(), unlimited).orElse(null) : null;
    try (InputStream in =
        file == null
            ? packed.format().read(packed.bytes(), unlimited)
            : Channels.newInputStream(file)) {
      long skipped =
          file == null
              ? IOUtils.skip(in, offset)
              : file.position(Math.min(offset, file.size())).position();
      if (skipped < offset) {
        throw new IOException(
            "the range starts at " + offset + ", but the original has only " + skipped + " bytes");
      }
      IOUtils.copyLarge(in, out, 0, length, new byte[WRITE_SIZE]);
    }
  }
}
