package org.bitfold.internal.format;

import java.io.IOException;
import java.io.InputStream;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;

/**
 * Reads records one at a time, and checks each against its own checksums. An error in a head has no
 * place yet: callers know the block's number, and add it.
 */
public final class RecordReader {
  private final EscapedInput in;
  private final Sink frame = Sink.growing();
  private long recordPosition;

  /** Creates a reader of a stream whose next byte has this position in the file. */
  public RecordReader(InputStream in, long position) {
    this.in = new EscapedInput(in, position);
    this.recordPosition = position;
  }

  public long position() {
    return in.position();
  }

  /** Returns where the last record's marker is, or should have been. */
  public long recordPosition() {
    return recordPosition;
  }

  public boolean atEnd() throws IOException {
    return in.atEnd();
  }

  /** Reads the record that must start here. */
  public Head read() throws IOException {
    recordPosition = in.position();
    byte[] magic = recordPosition == 0 && !in.atEnd() ? in.peek() : null;
    if (!in.readMarker()) {
      throw magic != null
          ? ForeignFormats.notBitfold(magic)
          : new CorruptDataException("expected a record's marker, found other bytes");
    }
    return readFound();
  }

  /** Moves to the next record that starts before {@code end}, or returns false. */
  public boolean find(long end) throws IOException {
    boolean found = in.findMarker(end);
    if (found) {
      recordPosition = in.position() - Marker.LENGTH;
    }
    return found;
  }

  /** Reads the record that {@link #find} found. */
  public Head readFound() throws IOException {
    frame.clear();
    int type = copyByte();
    int size = copyByte();
    if (size >= 0x80) {
      size = (size & 0x7F) | (copyByte() << 7);
    }
    if (size > Head.MAX_SIZE) {
      throw new CorruptDataException(
          "a record's head has " + size + " bytes, expected at most " + Head.MAX_SIZE);
    }
    int start = frame.position();
    byte[] bytes = frame.reserve(size + Integer.BYTES);
    in.read(bytes, start, size + Integer.BYTES);
    if (Words.getInt(bytes, start + size) != Checksums.of(Source.of(bytes, 0, start + size))) {
      throw new CorruptDataException("the checksum of a record's head does not match");
    }
    return Head.parse(type, Source.of(bytes, start, size));
  }

  /** Reads and checks the payload of the block just read, into a buffer that it empties first. */
  public void readPayload(PlacedBlock block, Sink payload) throws IOException {
    BlockHead.Coding coding = block.head().coding();
    payload.clear();
    try {
      in.read(payload.reserve(coding.payloadLength()), 0, coding.payloadLength());
    } catch (CorruptDataException e) {
      throw block.corrupt(String.valueOf(e.getMessage()));
    }
    payload.advance(coding.payloadLength());
    if (Checksums.of(payload.written()) != coding.payloadChecksum()) {
      throw block.corrupt("the checksum of the payload does not match");
    }
  }

  private int copyByte() throws IOException {
    int next = in.read();
    frame.writeByte(next);
    return next;
  }
}
