package org.bitfold.cli.convert;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import org.apache.commons.io.IOUtils;
import org.bitfold.LimitExceededException;
import org.bitfold.Settings;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.print.Descriptor;

/** A stretch of original bytes. */
public record Range(long offset, long length) {
  /**
   * Seeks where the format and the input allow it. Anything else is decoded from its start. The
   * output limit counts all that is decoded, not only the range.
   */
  void copy(Input input, Packed packed, Settings settings, OutputStream out) throws IOException {
    try {
      decode(input, packed, settings, out);
    } catch (LimitExceededException e) {
      if (e.limit() != LimitExceededException.Limit.OUTPUT) {
        throw e;
      }
      // The usual message speaks of the output, which may be far below the limit here.
      throw Unpacking.pastTheLimit(
          "the range needs more than the limit of "
              + settings.maxOutput()
              + " bytes to be decoded");
    }
  }

  private void decode(Input input, Packed packed, Settings settings, OutputStream out)
      throws IOException {
    try (SeekableByteChannel file =
        input.isRegularFile() ? Files.newByteChannel(input.path()) : null) {
      SeekableByteChannel indexed =
          file == null ? null : packed.format().openIndexed(file, settings).orElse(null);
      if (indexed != null) {
        indexed.position(Math.min(offset, indexed.size()));
        copyFrom(indexed.position(), Channels.newInputStream(indexed), out);
        return;
      }
    }
    try (InputStream in = packed.format().read(packed.bytes(), settings)) {
      copyFrom(IOUtils.skip(in, offset), in, out);
      packed.format().verifyWhatWasRead(in);
    }
  }

  private void copyFrom(long position, InputStream in, OutputStream out) throws IOException {
    if (position < offset) {
      throw new IOException(
          "the range starts at " + offset + ", but the original has only " + position + " bytes");
    }
    IOUtils.copyLarge(in, out, 0, length, new byte[Descriptor.WRITE_SIZE]);
  }
}
