package org.bitfold.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.FileFormat;
import org.bitfold.Registry;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.jspecify.annotations.Nullable;

/**
 * A file that may be compressed or plain.
 *
 * @param bytes all of the file; closing it leaves the source open
 * @param format null if it is plain
 */
public record UnknownFile(InputStream bytes, @Nullable FileFormat format) {
  /** Enough for any magic, and for the marker of the second record of a {@code .bfz}. */
  private static final int LOOK_AHEAD = 32;

  /** Refuses what is neither plain nor in an installed format. The name may be empty. */
  public static UnknownFile identify(InputStream source, String name, Registry registry)
      throws IOException {
    PushbackInputStream file =
        new PushbackInputStream(source, LOOK_AHEAD) {
          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            // The bytes that were put back must not wait for those of a slow writer.
            return super.read(
                bytes, offset, pos < buf.length ? Math.min(length, buf.length - pos) : length);
          }

          @Override
          public void close() {}
        };
    byte[] start = readStart(file, registry.formats());
    file.unread(start);
    FileFormat format = registry.formatOf(start).orElse(null);
    if (format == null) {
      refuseUnlessPlain(start, name, registry.formats());
    }
    return new UnknownFile(file, format);
  }

  /** A short first line from a slow writer is not held back. */
  private static byte[] readStart(InputStream file, List<FileFormat> formats) throws IOException {
    Sink start = Sink.growing();
    for (int next = file.read(); next >= 0; next = file.read()) {
      start.writeByte(next);
      boolean pauses = next == '\n' && AtHand.bytesIn(file) == 0;
      if (start.size() == LOOK_AHEAD || (pauses && !beginsAMagic(start.toByteArray(), formats))) {
        break;
      }
    }
    return start.toByteArray();
  }

  private static boolean beginsAMagic(byte[] start, List<FileFormat> formats) {
    return formats.stream()
        .anyMatch(format -> Arrays.mismatch(start, format.magic()) == start.length);
  }

  /** Compressed bytes must never pass for the original. */
  private static void refuseUnlessPlain(byte[] start, String name, List<FileFormat> formats)
      throws IOException {
    for (int at = 1; at < start.length; at++) {
      if (Marker.starts(Source.of(start, at, start.length - at))) {
        throw new CorruptDataException("the file's start is damaged or missing", -1, 0);
      }
    }
    if (ForeignFormats.nameOf(Source.of(start)) != null) {
      throw ForeignFormats.notBitfold(start);
    } else if (formats.stream().anyMatch(format -> hasSuffix(name, format))) {
      throw ForeignFormats.inNoneOf(
          formats, Arrays.copyOf(start, Math.min(start.length, FileFormat.MAX_MAGIC)));
    }
  }

  private static boolean hasSuffix(String name, FileFormat format) {
    for (String suffix : format.suffixes().keySet()) {
      if (name.regionMatches(true, name.length() - suffix.length(), suffix, 0, suffix.length())) {
        return true;
      }
    }
    return false;
  }
}
