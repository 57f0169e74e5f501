package org.bitfold.internal.seek;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.internal.format.BlockHead;
import org.bitfold.internal.format.Head;
import org.bitfold.internal.format.Padding;
import org.bitfold.internal.format.PlacedBlock;
import org.bitfold.internal.format.RecordReader;
import org.bitfold.internal.format.Trailer;

/** Tells why a file does not end with a trailer: it is cut short, damaged, or has more bytes. */
final class LastRecord {
  /** Longer than any record, even if its payload is all escapes. */
  private static final long MAX_SEARCH = 2L * BlockHead.MAX_LENGTH;

  /** The search reads this many bytes before the end first, and then twice as many each time. */
  private static final long FIRST_SEARCH = 1 << 10;

  private LastRecord() {}

  /** Throws what a reader of the whole file would meet at its end. Returns if that is not known. */
  static void throwItsFault(PositionedInput input, long fileSize) throws IOException {
    long position = find(input, fileSize);
    if (position < 0) {
      return;
    }
    RecordReader records = input.at(position);
    boolean afterTrailer = false;
    try {
      Head head = records.read();
      afterTrailer = head instanceof Trailer;
      if (head instanceof BlockHead block) {
        records.readPayload(new PlacedBlock(block, -1, position), Sink.growing());
      }
      if (records.atEnd()) {
        throw records.endsBeforeTheTrailer();
      }
      long zeros = afterTrailer ? records.skipZeros() : 0;
      if (zeros > 0) {
        throw Padding.followedByMore(zeros, records.position());
      }
      // No marker follows, so this fails, and tells the start of a marker from other bytes.
      records.read();
    } catch (CorruptDataException e) {
      throw e.offset().isPresent()
          ? e
          : new CorruptDataException(
              (afterTrailer ? Padding.GARBAGE : "") + e.getMessage(), -1, records.recordPosition());
    }
  }

  private static long find(PositionedInput input, long fileSize) throws IOException {
    long last = -1;
    long end = fileSize;
    for (long reach = FIRST_SEARCH; last < 0 && end > 0 && reach <= MAX_SEARCH; reach *= 2) {
      long start = Math.max(0, fileSize - reach);
      for (RecordReader records = input.at(start); records.find(end); ) {
        last = records.recordPosition();
      }
      end = start;
    }
    return last;
  }
}
