package org.bitfold.cli.convert;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.Optional;
import org.bitfold.FileFormat;
import org.bitfold.Settings;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.file.Suffixes;
import org.jspecify.annotations.Nullable;

/**
 * Copies out the original of a file that may be compressed or plain.
 *
 * @param suffixes the names that promise a compressed file
 * @param tail the number of last lines, if only they are wanted
 */
public record Printing(Settings settings, Suffixes suffixes, Optional<Long> tail) {
  public void print(Input input, OutputStream out) throws IOException {
    input.refuseIfItIsTheOutput();
    try (Packed packed = new Packed(input.open(), new Formats(settings.registry()))) {
      Unpacking.refuseADamagedStart(input, packed);
      Optional<IOException> foreign = packed.foreignError();
      if (foreign.isPresent()) {
        throw foreign.get();
      }
      boolean plain = !packed.hasKnownFormat() && !suffixes.match(input.path());
      if (tail.isPresent()
          && input.isRegularFile()
          && (plain || packed.hasKnownFormat())
          && printsBySeeking(input, plain ? null : packed.format(), out)) {
        return;
      }
      try (InputStream original =
          plain ? packed.bytes() : FileFormat.readAny(packed.bytes(), settings)) {
        if (tail.isPresent()) {
          Tail.ofStream(original, tail.get(), out);
        } else {
          original.transferTo(out);
        }
      }
    } finally {
      out.flush();
    }
  }

  /** Returns false if the format has no index. A plain file has no format. */
  private boolean printsBySeeking(Input input, @Nullable FileFormat format, OutputStream out)
      throws IOException {
    try (SeekableByteChannel file = Files.newByteChannel(input.path())) {
      SeekableByteChannel original =
          format == null ? file : format.openIndexed(file, settings).orElse(null);
      // The files of /proc claim to be empty.
      boolean seeks = original != null && file.size() > 0;
      if (original != null && seeks) {
        Tail.ofChannel(original, tail.orElseThrow(), out);
      }
      return seeks;
    }
  }
}
