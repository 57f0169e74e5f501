package org.bitfold.cli.convert;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bitfold.Bitfold;
import org.bitfold.FileFormat;
import org.bitfold.NotBitfoldException;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.print.Descriptor;

/** An open input that is taken to be compressed, in whichever format its first bytes say. */
public final class Packed implements Closeable {
  private static final int MAX_LOOK_AHEAD = 32;

  private final PushbackInputStream in;
  private final byte[] start;
  private final Optional<FileFormat> format;

  public Packed(InputStream source, Formats formats) throws IOException {
    in = new PushbackInputStream(source, MAX_LOOK_AHEAD);
    start = in.readNBytes(FileFormat.MAX_MAGIC);
    in.unread(start);
    format = formats.registry().formatOf(start);
  }

  /** Refuses, before any work, to wait for compressed data that nobody types. */
  public static List<Input> refuseTerminal(List<Input> inputs) {
    UsageException.refuseIf(
        inputs.stream().anyMatch(Input::isStandard) && Descriptor.INPUT.isTerminal(),
        "compressed data is not read from a terminal; name a file");
    return inputs;
  }

  public InputStream bytes() {
    return in;
  }

  /** For bytes of no format it returns the default, whose reader says best what is wrong. */
  public FileFormat format() {
    return format.orElse(Formats.OWN);
  }

  public boolean isOwn() {
    return Formats.isOwn(format());
  }

  boolean hasKnownFormat() {
    return format.isPresent();
  }

  /** Returns the error for a file that only another program can read, if this is one. */
  Optional<IOException> foreignError() {
    try {
      if (!hasKnownFormat()) {
        Bitfold.list(new ByteArrayInputStream(start));
      }
    } catch (IOException e) {
      return Optional.of(e)
          .filter(error -> error instanceof NotBitfoldException other && other.isOtherFormat());
    }
    return Optional.empty();
  }

  /** Returns whether some bytes lie at an offset near the start. It consumes nothing. */
  boolean hasAt(int offset, byte[] wanted) throws IOException {
    byte[] ahead = in.readNBytes(offset + wanted.length);
    in.unread(ahead);
    return Arrays.equals(
        ahead, Math.min(offset, ahead.length), ahead.length, wanted, 0, wanted.length);
  }

  boolean isIn(FileFormat wanted) {
    return hasKnownFormat() && format().name().equals(wanted.name());
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
