package org.bitfold.internal.seek;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import org.bitfold.CorruptDataException;
import org.bitfold.internal.format.Head;
import org.bitfold.internal.format.RecordReader;

/** Reads records at any position of a file. */
public final class PositionedInput {
  private final SeekableByteChannel file;

  public PositionedInput(SeekableByteChannel file) {
    this.file = file;
  }

  /** Returns a reader from this position on. It moves the file, so use one reader at a time. */
  public RecordReader at(long position) throws IOException {
    return new RecordReader(Channels.newInputStream(file.position(position)), position);
  }

  <H extends Head> H read(long position, Class<H> type, String what) throws IOException {
    Head head;
    try {
      head = at(position).read();
    } catch (CorruptDataException e) {
      throw new CorruptDataException("expected " + what + ": " + e.getMessage(), -1, position);
    }
    if (!type.isInstance(head)) {
      throw new CorruptDataException("expected " + what + ", found another record", -1, position);
    }
    return type.cast(head);
  }
}
