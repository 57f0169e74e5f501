package org.bitfold.internal.spi;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bitfold.Settings;
import org.bitfold.Summary;
import org.bitfold.internal.format.Contents;
import org.bitfold.internal.io.CountedInput;

/** A format of compressed files. The command line knows formats only through this service. */
public interface StreamFormat {
  /** Returns the name, which is also the suffix of new files, after the dot. */
  String name();

  /** Returns a sentence for the help, which starts with the name. */
  String description();

  /** Returns the bytes that every file starts with. */
  byte[] magic();

  /** Returns each suffix that its files may have, with what replaces it in the original's name. */
  default Map<String, String> suffixes() {
    return Map.of("." + name(), "");
  }

  /** Returns the level for a user who names none. */
  default int defaultLevel() {
    return Settings.defaults().level();
  }

  /**
   * Returns whether other programs commonly write this format. Then an output's suffix is enough to
   * choose it, and its files in a folder are taken for the user's own data, not for results.
   */
  default boolean isWidespread() {
    return false;
  }

  /** Returns what reading a whole file does not prove, if it is not a full check. */
  default Optional<String> caveat() {
    return Optional.empty();
  }

  /**
   * Returns the original bytes, and fails at the output limit. Closing the result closes the
   * source. If it returns bytes before their checksum, it is {@link CheckedLater}.
   */
  InputStream read(InputStream packed, Settings settings);

  /**
   * Compresses all of {@code original}, and flushes the sink. A failure leaves the result without
   * its end, so that a part does not look like the whole.
   *
   * @throws IllegalArgumentException if the format cannot follow the settings
   */
  void write(InputStream original, OutputStream sink, Settings settings) throws IOException;

  /**
   * Opens a file's original bytes for reading at any position, if the format has an index. The
   * output limit bounds all that the reads decode.
   */
  default Optional<SeekableByteChannel> open(SeekableByteChannel file, Settings settings)
      throws IOException {
    return Optional.empty();
  }

  /** Describes a file, from its index if the format has one. */
  default Contents list(Path file) throws IOException {
    try (InputStream packed = Files.newInputStream(file)) {
      return list(packed);
    }
  }

  /** Describes a stream. A format that does not store its sizes is decoded, as one block. */
  default Contents list(InputStream packed) throws IOException {
    CountedInput counted = new CountedInput(packed);
    try (InputStream original = read(counted, Settings.defaults())) {
      long size = original.transferTo(OutputStream.nullOutputStream());
      return new Contents(
          counted.count(), 1, List.of(new Summary.Share(name(), 1, size, counted.count())));
    }
  }
}
