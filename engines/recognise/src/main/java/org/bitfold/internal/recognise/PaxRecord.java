package org.bitfold.internal.recognise;

import static org.bitfold.internal.format.Magic.has;

import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;

/**
 * Reads one record of a pax extension header, such as {@code 19 size=9000000000} and a line feed.
 * Only its start is looked at, so records may have any size.
 *
 * @param known what the records before it have said
 * @param end where the records end
 * @param nextHeader where the member's own header starts
 */
record PaxRecord(TarHeader known, long end, long nextHeader) implements HeaderReader {
  /** Any number of this many digits fits in a long. */
  private static final int MAX_DIGITS = 18;

  /** How much of a record is read: enough for its length, any key that is used, and a name. */
  private static final int LOOKED_AT = 32 + TarHeader.MAX_NAME;

  @Override
  public Finding read(Source in) throws CorruptDataException {
    long start = in.streamOffset();
    Source record = in.readSlice((int) Math.min(end - start, LOOKED_AT));
    long after = start + decimal(record);
    if (after <= record.streamOffset() || after > end) {
      return Finding.next(nextHeader, known);
    }
    // The last byte is the line feed.
    TarHeader now =
        apply(
            record.readSlice(
                (int) Math.min(record.remaining(), after - 1 - record.streamOffset())));
    return after == end
        ? Finding.next(nextHeader, now)
        : Finding.next(after, new PaxRecord(now, end, nextHeader));
  }

  private TarHeader apply(Source pair) throws CorruptDataException {
    boolean sparse = known.sparse() || has(pair, 0, "GNU.sparse.");
    if (skip(pair, "size=")) {
      return new TarHeader(known.name(), decimal(pair), sparse);
    }
    boolean named = skip(pair, "path=") || skip(pair, "GNU.sparse.name=");
    return new TarHeader(
        named ? TarHeader.string(pair, 0, pair.remaining()) : known.name(), known.size(), sparse);
  }

  private static boolean skip(Source in, String key) throws CorruptDataException {
    boolean found = has(in, 0, key);
    in.skip(found ? key.length() : 0);
    return found;
  }

  /** Reads digits, and the space after them if there is one. Returns -1 for anything else. */
  private static long decimal(Source in) throws CorruptDataException {
    long value = 0;
    for (int digits = 0; in.hasRemaining(); digits++) {
      int next = in.readByte();
      if (next < '0' || next > '9' || digits == MAX_DIGITS) {
        return next == ' ' ? value : -1;
      }
      value = 10 * value + next - '0';
    }
    return value;
  }
}
