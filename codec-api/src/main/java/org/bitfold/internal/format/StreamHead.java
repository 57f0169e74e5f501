package org.bitfold.internal.format;

import java.io.IOException;
import org.bitfold.NewerVersionException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/**
 * The start of a stream.
 *
 * @param tag the checksum of the first block's content, or 0 in an empty stream
 */
public record StreamHead(int tag) implements Head {
  static final int TYPE = 'H';
  private static final int VERSION = 1;

  /** The first byte holds the version in its low bits, and flags for later use above them. */
  private static final int VERSION_BITS = 4;

  private static final int VERSION_MASK = (1 << VERSION_BITS) - 1;

  @Override
  public int type() {
    return TYPE;
  }

  @Override
  public void writeTo(Sink fields) throws IOException {
    fields.writeByte(VERSION);
    fields.writeInt(tag);
  }

  static StreamHead parse(Source fields) throws IOException {
    int first = fields.readByte();
    if (first != VERSION) {
      int flags = first >>> VERSION_BITS;
      throw new NewerVersionException(
          "format version " + (first & VERSION_MASK) + (flags != 0 ? " with flags " + flags : ""));
    }
    return new StreamHead(fields.readInt());
  }
}
