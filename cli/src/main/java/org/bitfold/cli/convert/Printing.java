package org.bitfold.cli.convert;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.bitfold.FileFormat;
import org.bitfold.Settings;
import org.bitfold.cli.file.Input;

/**
 * Copies out the original of a file that may be compressed or plain.
 *
 * @param tail the number of last lines, if only they are wanted
 */
public record Printing(Settings settings, Optional<Long> tail) {
  public void print(Input input, OutputStream out) throws IOException {
    input.refuseIfItIsTheOutput();
    try (InputStream file = input.open();
        InputStream original = FileFormat.readAnyOrPlain(file, input.name(), settings)) {
      if (tail.isEmpty()) {
        original.transferTo(out);
      } else if (!input.isRegularFile() || !printsBySeeking(input.path(), out)) {
        Tail.ofStream(original, tail.get(), out);
      }
    } finally {
      out.flush();
    }
  }

  /** Returns false if the file's format has no index. */
  private boolean printsBySeeking(Path path, OutputStream out) throws IOException {
    try (SeekableByteChannel file = Files.newByteChannel(path)) {
      byte[] start = Channels.newInputStream(file).readNBytes(FileFormat.MAX_MAGIC);
      Optional<FileFormat> format = settings.registry().formatOf(start);
      file.position(0);
      Optional<SeekableByteChannel> original =
          format.isEmpty() ? Optional.of(file) : format.get().openIndexed(file, settings);
      // The files of /proc claim to be empty.
      boolean seeks = original.isPresent() && file.size() > 0;
      if (seeks) {
        Tail.ofChannel(original.get(), tail.orElseThrow(), out);
      }
      return seeks;
    }
  }
}
