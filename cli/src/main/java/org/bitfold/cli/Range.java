package org.bitfold.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import org.bitfold.Bitfold;
import org.bitfold.Settings;
import picocli.CommandLine;

/** A stretch of original bytes, typed as {@code OFFSET:LENGTH}. */
record Range(long offset, long length) {
  static final class Parser implements CommandLine.ITypeConverter<Range> {
    @Override
    public Range convert(String text) {
      String[] parts = text.split(":", -1);
      if (parts.length != 2) {
        throw new CommandLine.TypeConversionException(
            "'" + text + "' is not OFFSET:LENGTH, such as 1G:4K");
      }
      return new Range(
          new Sizes().convert(parts[0]),
          parts[1].isBlank() ? Long.MAX_VALUE : new Sizes().convert(parts[1]));
    }
  }

  /** Seeks in a {@code .bfz} file. Anything else is decoded from its start. */
  void copy(Input input, Settings settings, OutputStream out) throws IOException {
    Settings unlimited = settings.withMaxOutput(Long.MAX_VALUE);
    if (input.isRegularFile() && !isForeign(input, unlimited)) {
      try (SeekableByteChannel channel = Bitfold.open(input.path(), unlimited)) {
        requireWithin(channel.size());
        copy(Channels.newInputStream(channel.position(offset)), settings, out);
      }
    } else {
      try (PackedInput packed = PackedInput.open(input.openPacked(), unlimited)) {
        requireWithin(org.apache.commons.io.IOUtils.skip(packed.original(), offset));
        copy(packed.original(), settings, out);
      }
    }
  }

  private void copy(InputStream in, Settings settings, OutputStream out) throws IOException {
    org.apache.commons.io.IOUtils.copyLarge(
        PackedInput.limited(in, settings.maxOutput()),
        out,
        0,
        length,
        new byte[Destination.WRITE_SIZE]);
  }

  private static boolean isForeign(Input input, Settings settings) throws IOException {
    try (PackedInput packed = PackedInput.open(input.open(), settings)) {
      return packed.foreign().isPresent();
    }
  }

  private void requireWithin(long size) throws IOException {
    if (offset > size) {
      throw new IOException(
          "the range starts at " + offset + ", but the original has only " + size + " bytes");
    }
  }
}
