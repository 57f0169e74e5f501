package org.bitfold.lzw;

import java.io.IOException;
import java.io.InputStream;
import org.bitfold.TruncatedException;
import org.bitfold.internal.format.AtHand;

/** Reads the codes of a {@code .Z} file, which come in groups of eight of one width. */
final class UnixCodeReader {
  static final int END = -1;
  static final int GROUP = 8;

  private static final int BUFFER_SIZE = 1 << 14;

  private final InputStream source;
  private final byte[] buffer = new byte[BUFFER_SIZE];
  private int at;
  private int limit;
  private int pending;
  private int pendingBits;
  private int codesInGroup;

  UnixCodeReader(InputStream source) {
    this.source = source;
  }

  int readByte() throws IOException {
    while (at == limit) {
      int count = source.read(buffer, 0, buffer.length);
      if (count < 0) {
        return END;
      }
      at = 0;
      limit = count;
    }
    return buffer[at++] & 0xFF;
  }

  /** Returns a lower bound on the bytes that can be read without blocking. */
  int bytesAtHand() {
    return at < limit ? limit - at : AtHand.bytesIn(source);
  }

  int readCode(int width) throws IOException {
    int code = readBits(width);
    if (code == END && pendingBits >= 8) {
      throw new TruncatedException("truncated: the .Z data ends inside a code");
    }
    return code;
  }

  /** Skips the rest of the group, where old writers leave junk. */
  void endGroup(int width) throws IOException {
    while (codesInGroup != 0 && readBits(width) != END) {}
    pending = 0;
    pendingBits = 0;
  }

  private int readBits(int width) throws IOException {
    for (; pendingBits < width; pendingBits += 8) {
      int next = readByte();
      if (next == END) {
        return END;
      }
      pending |= next << pendingBits;
    }
    int code = pending & ((1 << width) - 1);
    pending >>>= width;
    pendingBits -= width;
    codesInGroup = (codesInGroup + 1) & (GROUP - 1);
    return code;
  }
}
