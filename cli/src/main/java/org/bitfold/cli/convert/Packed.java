package org.bitfold.cli.convert;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.print.Descriptor;
import org.bitfold.internal.format.ForeignFormats;
import org.bitfold.internal.spi.StreamFormat;

/** An open input that is taken to be compressed, in whichever format its first bytes say. */
public final class Packed implements Closeable {
  /** Longer than any format's magic. */
  private static final int START_LENGTH = 8;

  private static final int MAX_LOOK_AHEAD = 32;

  private final PushbackInputStream in;
  private final byte[] start;

  public Packed(InputStream source) throws IOException {
    in = new PushbackInputStream(source, MAX_LOOK_AHEAD);
    start = in.readNBytes(START_LENGTH);
    in.unread(start);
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
  public StreamFormat format() {
    return Formats.ALL.stream().filter(this::isIn).findFirst().orElse(Formats.ALL.get(0));
  }

  boolean hasKnownFormat() {
    return isIn(format());
  }

  /** Returns the error for a file that only another program can read, if this is one. */
  Optional<IOException> foreignError() {
    return ForeignFormats.isKnown(start) && !hasKnownFormat()
        ? Optional.of(ForeignFormats.notBitfold(start))
        : Optional.empty();
  }

  /** Returns whether some bytes lie at an offset near the start. It consumes nothing. */
  boolean hasAt(int offset, byte[] wanted) throws IOException {
    byte[] ahead = in.readNBytes(offset + wanted.length);
    in.unread(ahead);
    return Arrays.equals(
        ahead, Math.min(offset, ahead.length), ahead.length, wanted, 0, wanted.length);
  }

  boolean isIn(StreamFormat format) {
    byte[] magic = format.magic();
    return Arrays.equals(start, 0, Math.min(start.length, magic.length), magic, 0, magic.length);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
