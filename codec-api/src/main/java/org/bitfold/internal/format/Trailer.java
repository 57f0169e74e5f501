package org.bitfold.internal.format;

import java.io.IOException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/**
 * The end of a stream. The last three fields are stored only for two blocks or more.
 *
 * @param position the distance from the start of the stream to this record
 * @param lastIndex the same for the last index segment, or 0 without an index
 */
public record Trailer(
    long originalLength, long position, boolean linked, int tag, int link, long lastIndex)
    implements Head {
  static final int TYPE = 'T';

  /** Generous for 45 bytes and their escapes. */
  public static final int MAX_RECORD_SIZE = 64;

  @Override
  public int type() {
    return TYPE;
  }

  @Override
  public void writeTo(Sink fields) throws IOException {
    fields.writeVarint(originalLength);
    fields.writeVarint(position);
    if (linked) {
      fields.writeInt(tag);
      fields.writeInt(link);
      fields.writeVarint(lastIndex);
    }
  }

  static Trailer parse(Source fields) throws IOException {
    long originalLength = fields.readVarint();
    long position = fields.readVarint();
    return fields.hasRemaining()
        ? new Trailer(
            originalLength, position, true, fields.readInt(), fields.readInt(), fields.readVarint())
        : new Trailer(originalLength, position, false, 0, 0, 0);
  }
}
