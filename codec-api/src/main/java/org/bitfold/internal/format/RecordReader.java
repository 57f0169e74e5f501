package org.bitfold.internal.format;

import java.io.IOException;
import java.io.InputStream;
import org.bitfold.CorruptDataException;
import org.bitfold.TruncatedException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;

/**
 * Reads records one at a time, and checks each against its own checksums. An error in a head has no
 * place yet: callers know the block's number, and add it.
 */
public final class RecordReader {
  /** The size of a record's head is a varint of one or two bytes. */
  private static final int SIZE_BITS_PER_BYTE = 7;

  /** The flag in the size's first byte that says that a second byte follows. */
  private static final int LONG_SIZE = 1 << SIZE_BITS_PER_BYTE;

  private static final int TYPE_AND_SHORT_SIZE = 2;
  private static final int SHORTEST_RECORD = Marker.LENGTH + TYPE_AND_SHORT_SIZE + Integer.BYTES;

  private final EscapedInput in;
  private final Sink frame = Sink.growing();
  private long recordPosition;

  /** Creates a reader of a stream whose next byte has this position in the file. */
  public RecordReader(InputStream in, long position) {
    this(new EscapedInput(in, position, true));
  }

  private RecordReader(EscapedInput in) {
    this.in = in;
    recordPosition = in.position();
  }

  /** Returns a reader that takes no byte from the source past the record that it reads. */
  static RecordReader exact(InputStream in) {
    return new RecordReader(new EscapedInput(in, 0, false));
  }

  /** Returns a reader of a whole file in an array, which it neither copies nor changes. */
  public static RecordReader ofArray(byte[] file) {
    return new RecordReader(new EscapedInput(file));
  }

  public long position() {
    return in.position();
  }

  /** Returns where the last record's marker is, or should have been. */
  public long recordPosition() {
    return recordPosition;
  }

  public boolean atEnd() throws IOException {
    in.expect(SHORTEST_RECORD);
    return in.atEnd();
  }

  /** Returns the error for data that ends here, between two records of a stream. */
  public TruncatedException endsBeforeTheTrailer() {
    return new TruncatedException(
        "truncated: the data ends at byte " + position() + ", before the trailer");
  }

  /** Moves past zeros, and returns their number. */
  public long skipZeros() throws IOException {
    return in.skipZeros(true);
  }

  /** Moves past the zeros that can be read without blocking, and returns their number. */
  long skipZerosAtHand() throws IOException {
    return in.skipZeros(false);
  }

  /** Returns whether a byte can be read without blocking. */
  boolean hasByteAtHand() throws IOException {
    return in.peekAtHand(0) >= 0;
  }

  /** Returns whether the next record is no block, and can be read whole without blocking. */
  boolean hasOtherRecordAtHand() throws IOException {
    int type = in.peekAtHand(Marker.LENGTH);
    int sizeAt = Marker.LENGTH + 1;
    int size = in.peekAtHand(sizeAt);
    if (size >= LONG_SIZE) {
      size = longSize(size, in.peekAtHand(++sizeAt));
    }
    return type != BlockHead.TYPE
        && size >= 0
        && size <= Head.MAX_SIZE
        && in.peekAtHand(sizeAt + size + Integer.BYTES) >= 0;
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
    if (size >= LONG_SIZE) {
      size = longSize(size, copyByte());
    }
    if (size > Head.MAX_SIZE) {
      throw new CorruptDataException(
          "a record's head has " + size + " bytes, expected at most " + Head.MAX_SIZE);
    }
    int start = frame.position();
    byte[] bytes = frame.reserve(size + Integer.BYTES);
    long headPosition = in.position();
    try {
      in.read(bytes, start, size + Integer.BYTES);
    } catch (TruncatedException e) {
      if (type == Trailer.TYPE
          && isWholeButForItsSize(bytes, start + in.position() - headPosition)) {
        throw new CorruptDataException("the size of the trailer is damaged");
      }
      throw e;
    }
    if (!checksumHolds(bytes, start + size)) {
      throw new CorruptDataException("the checksum of a record's head does not match");
    }
    return Head.parse(type, Source.of(bytes, start, size));
  }

  /**
   * Reads and checks the payload of the block just read, into a growing sink that it empties first.
   */
  public void readPayload(PlacedBlock block, Sink payload) throws IOException {
    BlockHead.Coding coding = block.head().coding();
    payload.clear(coding.length());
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

  private static int longSize(int firstByte, int secondByte) {
    return (firstByte & ~LONG_SIZE) | (secondByte << SIZE_BITS_PER_BYTE);
  }

  /** A size that was damaged upwards makes the last record of a file look cut short. */
  private static boolean isWholeButForItsSize(byte[] frame, long present) {
    int size = (int) Math.min(present, frame.length) - TYPE_AND_SHORT_SIZE - Integer.BYTES;
    frame[1] = (byte) size;
    return size >= 0 && checksumHolds(frame, TYPE_AND_SHORT_SIZE + size);
  }

  private static boolean checksumHolds(byte[] frame, int length) {
    return Words.getInt(frame, length) == Checksums.of(Source.of(frame, 0, length));
  }

  private int copyByte() throws IOException {
    int next = in.read();
    frame.writeByte(next);
    return next;
  }
}
