package org.bitfold.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.bitfold.CorruptDataException;
import org.bitfold.TruncatedException;

/**
 * Buffered input that finds markers and undoes escapes. It never waits for a byte it does not need.
 */
final class EscapedInput {
  // The buffer starts small for short streams, and grows each time that the source fills it.
  private static final int FIRST_BUFFER = 512;
  private static final int BUFFER_GROWTH = 4;
  private static final int MAX_BUFFER = 1 << 16;

  private final InputStream in;
  private final boolean readsAhead;
  private final boolean isWhole;
  private byte[] buffer;
  private long bufferPosition;
  private int at;
  private int limit;

  /** How many bytes of a marker the last bytes read are. Kept so that damage hides no marker. */
  private int matched;

  /** The position that the bytes asked for reach at least, since escapes only add to them. */
  private long wantedEnd;

  /** Without {@code readsAhead}, it takes no byte from the source that it was not asked for. */
  EscapedInput(InputStream in, long position, boolean readsAhead) {
    this.in = in;
    this.readsAhead = readsAhead;
    this.bufferPosition = position;
    buffer = new byte[FIRST_BUFFER];
    isWhole = false;
  }

  /**
   * Takes all of the input as its buffer. Nothing more can arrive, so nothing is ever stored there.
   */
  EscapedInput(byte[] all) {
    in = InputStream.nullInputStream();
    readsAhead = true;
    isWhole = true;
    buffer = all;
    limit = all.length;
  }

  long position() {
    return bufferPosition + at;
  }

  boolean atEnd() throws IOException {
    while (at == limit) {
      bufferPosition += limit;
      if (!isWhole && limit == buffer.length && limit < MAX_BUFFER) {
        buffer = new byte[Math.min(MAX_BUFFER, BUFFER_GROWTH * limit)];
      }
      at = 0;
      limit = 0;
      int count = isWhole ? -1 : in.read(buffer, 0, allowed(wantedEnd - bufferPosition));
      if (count < 0) {
        return true;
      }
      limit = count;
    }
    return false;
  }

  /**
   * Says that this many bytes are about to be read, so that one read of the source may get them.
   */
  void expect(int count) {
    wantedEnd = position() + count;
  }

  /** Returns how many bytes to ask the source for. */
  private int allowed(long wanted) {
    int room = buffer.length - limit;
    return readsAhead ? room : (int) Math.max(1, Math.min(wanted, room));
  }

  /** Moves past zeros and returns their number. Without {@code wait}, it never blocks. */
  long skipZeros(boolean wait) throws IOException {
    long start = position();
    while ((wait ? !atEnd() : peekAtHand(0) >= 0) && buffer[at] == 0) {
      while (at < limit && buffer[at] == 0) {
        at++;
      }
    }
    return position() - start;
  }

  /** Returns the raw byte this far ahead, or -1 if the source cannot give it without blocking. */
  int peekAtHand(int ahead) throws IOException {
    while (limit - at <= ahead) {
      int available = AtHand.bytesIn(in);
      if (available <= 0) {
        return -1;
      }
      byte[] target = ahead < buffer.length ? buffer : new byte[ahead + 1];
      System.arraycopy(buffer, at, target, 0, limit - at);
      buffer = target;
      bufferPosition += at;
      limit -= at;
      at = 0;
      int count = in.read(buffer, limit, Math.min(available, allowed(ahead + 1L - limit)));
      if (count <= 0) {
        return -1;
      }
      limit += count;
    }
    return buffer[at + ahead] & 0xFF;
  }

  /** Returns the buffered bytes from the current position, to tell what a foreign file is. */
  byte[] peek() {
    return Arrays.copyOfRange(buffer, at, Math.min(limit, at + ForeignFormats.LONGEST_MAGIC));
  }

  /** Reads a marker, or returns false at the first byte that is not the marker's. */
  boolean readMarker() throws IOException {
    matched = 0;
    for (int i = 1; i <= Marker.LENGTH; i++) {
      matched = Marker.advance(matched, raw());
      if (matched != i) {
        return false;
      }
    }
    matched = 0;
    return true;
  }

  /** Moves past the next marker that starts before {@code end}, or returns false. */
  boolean findMarker(long end) throws IOException {
    while (matched < Marker.LENGTH) {
      if (position() - matched >= end || atEnd()) {
        return false;
      }
      if (matched == 0) {
        at = Marker.skipClear(buffer, at, limit);
      }
      matched = Marker.advance(matched, buffer[at++] & 0xFF);
    }
    matched = 0;
    return position() - Marker.LENGTH < end;
  }

  int read() throws IOException {
    int next = raw();
    if (matched == Marker.PREFIX_LENGTH && next == Marker.ESCAPE) {
      int code = raw();
      matched = Marker.advance(0, code);
      if (code > 1) {
        throw new CorruptDataException("an escape is followed by " + code + ", expected 0 or 1");
      }
      return code == 0 ? Marker.LAST : Marker.ESCAPE;
    }
    matched = Marker.advance(matched, next);
    if (matched == Marker.LENGTH) {
      throw new CorruptDataException("the next record starts inside this one: bytes are missing");
    }
    return next;
  }

  void read(byte[] target, int offset, int length) throws IOException {
    expect(length);
    int end = offset + length;
    for (int next = offset; next < end; ) {
      if (matched == 0) {
        int clear = Marker.skipClear(buffer, at, at + Math.min(limit - at, end - next)) - at;
        System.arraycopy(buffer, at, target, next, clear);
        at += clear;
        next += clear;
      }
      target[next++] = (byte) read();
    }
  }

  private int raw() throws IOException {
    if (at == limit && atEnd()) {
      throw new TruncatedException(
          "truncated: the data ends at byte " + position() + ", inside a record");
    }
    return buffer[at++] & 0xFF;
  }
}
