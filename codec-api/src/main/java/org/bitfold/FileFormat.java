package org.bitfold;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bitfold.internal.format.ForeignFormats;
import org.bitfold.internal.format.UnknownFile;
import org.bitfold.internal.io.CountedInput;
import org.bitfold.internal.io.LastByteApart;

/**
 * A format of compressed files, such as {@code .bfz} or gzip. To read a file of any installed
 * format, call {@link #readAny(Path)}.
 *
 * <p>To add a format, implement {@link #name}, {@link #magic}, {@link #read} and usually {@link
 * #write}, and list the class for {@link java.util.ServiceLoader}. It needs a public constructor
 * without arguments, and must be thread-safe. Bitfold enforces the output limit for it, and turns
 * its unchecked exceptions into errors that name its jar.
 */
public interface FileFormat {
  /** The greatest length of a {@link #magic}. */
  int MAX_MAGIC = 8;

  /** Calls {@link #readAny(Path, Settings)} with the default settings. */
  static InputStream readAny(Path file) throws IOException {
    return readAny(file, Settings.defaults());
  }

  /**
   * Opens a file, as {@link #readAny(InputStream, Settings)} describes. If this method throws, it
   * closes the file itself.
   */
  static InputStream readAny(Path file, Settings settings) throws IOException {
    InputStream packed = Files.newInputStream(file);
    try {
      return readAny(packed, settings);
    } catch (IOException | RuntimeException e) {
      try (packed) {
        throw e;
      }
    }
  }

  /**
   * Returns the original bytes of compressed data, in whichever format of the settings' registry
   * its first bytes show. Closing the result closes {@code packed}.
   *
   * @throws NotBitfoldException if the data is in no installed format
   */
  static InputStream readAny(InputStream packed, Settings settings) throws IOException {
    PushbackInputStream in = new PushbackInputStream(packed, MAX_MAGIC);
    byte[] start = in.readNBytes(MAX_MAGIC);
    in.unread(start);
    Optional<FileFormat> format = settings.registry().formatOf(start);
    if (format.isEmpty()) {
      throw ForeignFormats.inNoneOf(settings.registry().formats(), start);
    }
    return format.get().read(in, settings);
  }

  /**
   * As {@link #readAny(InputStream, Settings)}, but plain data is returned as it is, and closing
   * the result leaves {@code file} open.
   *
   * @param name the file's name, or the empty string
   * @throws NotBitfoldException if the data is compressed in a format that is not installed, or if
   *     it has the suffix of a format but not its start
   */
  static InputStream readAnyOrPlain(InputStream file, String name, Settings settings)
      throws IOException {
    UnknownFile known = UnknownFile.identify(file, name, settings.registry());
    FileFormat format = known.format();
    return format == null ? known.bytes() : format.read(known.bytes(), settings);
  }

  /**
   * Returns the name, of 1 to 16 letters and digits. It selects the format, whatever its case, and
   * is the suffix of new files, after the dot.
   */
  String name();

  /** Returns the 2 to 8 bytes that every file starts with. */
  byte[] magic();

  /**
   * Returns the original bytes. Closing the result closes the source; Bitfold does that for a
   * plugin. It is an error if the result ends while a part of the file is unread.
   *
   * @param packed the whole file, from its magic on
   */
  InputStream read(InputStream packed, Settings settings) throws IOException;

  /**
   * Compresses all of {@code original}, starting with the magic, and leaves both streams open. A
   * failure must leave the result without its end, so that a part does not look like the whole. By
   * default the format can only be read.
   *
   * @throws IllegalArgumentException if the format cannot follow the settings
   */
  default void write(InputStream original, OutputStream sink, Settings settings)
      throws IOException {
    throw new IllegalArgumentException("the format " + name() + " can be read, but not written");
  }

  /** Returns a sentence for users, which starts with the name. */
  default String description() {
    return name() + " is installed.";
  }

  /**
   * Maps each suffix that its files may have, such as ".tgz", to the original's, such as ".tar".
   */
  default Map<String, String> suffixes() {
    return Map.of("." + name(), "");
  }

  /** Returns the level for a user who names none. */
  default int defaultLevel() {
    return Settings.defaults().level();
  }

  /**
   * Returns whether other programs commonly write this format, so that its files in a folder are
   * the user's own data and not Bitfold's results. That holds for every plugin's format.
   */
  default boolean isWidespread() {
    return true;
  }

  /** Returns whether files that are joined end to end read as their originals, joined. */
  default boolean isJoinable() {
    return false;
  }

  /** Returns what reading a whole file does not prove, if it is not a full check. */
  default Optional<String> caveat() {
    return Optional.empty();
  }

  /**
   * Reads on in a stream from {@link #read} until all bytes that it has returned are verified. By
   * default it reads to the end, where a checksum usually is.
   */
  default void verifyWhatWasRead(InputStream original) throws IOException {
    original.transferTo(OutputStream.nullOutputStream());
  }

  /**
   * Opens a file's original bytes for reading at any position, if the format has an index. The
   * output limit bounds all that the reads decode.
   */
  default Optional<SeekableByteChannel> openIndexed(SeekableByteChannel file, Settings settings)
      throws IOException {
    return Optional.empty();
  }

  /** Describes a stream, and leaves it open. By default it is decoded, and counts as one block. */
  default Summary list(InputStream packed) throws IOException {
    CountedInput counted = new CountedInput(packed);
    LastByteApart whole = new LastByteApart(counted);
    try (InputStream original = read(whole, Settings.defaults())) {
      long size = original.transferTo(OutputStream.nullOutputStream());
      whole.requireEnd(name());
      return new Summary(
          counted.count(), 1, List.of(new Summary.Share(name(), 1, size, counted.count())));
    }
  }
}
