package org.bitfold.internal.seek;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.internal.format.BlockHead;
import org.bitfold.internal.format.Head;
import org.bitfold.internal.format.PlacedBlock;
import org.bitfold.internal.format.RecordReader;

/** Reads records at any position of a file. */
public final class PositionedInput {
  private static final int MAX_READ = 1 << 16;

  private final SeekableByteChannel file;

  PositionedInput(SeekableByteChannel file) {
    this.file = file;
  }

  /** Returns a reader from this position on. It moves the file, so use one reader at a time. */
  RecordReader at(long position) throws IOException {
    return new RecordReader(Channels.newInputStream(file.position(position)), position);
  }

  /** Returns where the zeros that end the file start, or its size if there are none. */
  long startOfLastZeros() throws IOException {
    long end = file.size();
    // Most files have none, so the first read is small.
    for (int reach = Long.BYTES; end > 0; reach = Math.min(2 * reach, MAX_READ)) {
      int length = (int) Math.min(reach, end);
      end -= length;
      byte[] bytes = Channels.newInputStream(file.position(end)).readNBytes(length);
      for (int i = bytes.length - 1; i >= 0; i--) {
        if (bytes[i] != 0) {
          return end + i + 1;
        }
      }
    }
    return 0;
  }

  /** Reads the head and the checked payload of the block that a reader stands at. */
  public static PlacedBlock readBlock(RecordReader records, Sink payload) throws IOException {
    long position = records.position();
    PlacedBlock block = new PlacedBlock(read(records, BlockHead.class, "a block"), -1, position);
    records.readPayload(block, payload);
    return block;
  }

  <H extends Head> H read(long position, Class<H> type, String what) throws IOException {
    return read(at(position), type, what);
  }

  private static <H extends Head> H read(RecordReader records, Class<H> type, String what)
      throws IOException {
    long position = records.position();
    Head head;
    try {
      head = records.read();
    } catch (CorruptDataException e) {
      throw new CorruptDataException("expected " + what + ": " + e.getMessage(), -1, position);
    }
    if (!type.isInstance(head)) {
      throw new CorruptDataException("expected " + what + ", found another record", -1, position);
    }
    return type.cast(head);
  }
}
