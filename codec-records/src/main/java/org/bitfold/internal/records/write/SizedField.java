package org.bitfold.internal.records.write;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.codec.Sink;

/**
 * A field of a payload that follows its own size, which is known only once the field is written.
 */
final class SizedField {
  private final Sink payload;
  private final int start;

  /** Starts the field at the payload's position. */
  SizedField(Sink payload) {
    this.payload = payload;
    start = payload.position();
  }

  /** Ends the field, and moves it up to put its size before it. */
  void end() throws IOException {
    int size = payload.position() - start;
    payload.writeVarint(size);
    byte[] bytes = payload.reserve(0);
    byte[] varint = Arrays.copyOfRange(bytes, start + size, payload.position());
    System.arraycopy(bytes, start, bytes, start + varint.length, size);
    System.arraycopy(varint, 0, bytes, start, varint.length);
  }
}
