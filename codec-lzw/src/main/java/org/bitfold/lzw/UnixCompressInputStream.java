package org.bitfold.lzw;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.bitfold.CorruptDataException;
import org.bitfold.NotBitfoldException;
import org.bitfold.TruncatedException;
import org.bitfold.internal.format.Limits;
import org.bitfold.internal.io.TopUp;
import org.jspecify.annotations.Nullable;

/**
 * Reads the {@code .Z} format. A stream keeps no old output to copy from, so this is the textbook's
 * decoder: an entry is a prefix and a last byte, and a phrase is built from its last byte to its
 * first.
 */
public final class UnixCompressInputStream extends InputStream {
  private static final int LITERALS = LzwDictionary.LITERALS;
  private static final int MAX_ENTRIES = 1 << UnixCompressWriter.MAX_BITS;
  private static final int NONE = -1;

  /** As in the original compress and in gzip, a stated maximum of 9 bits still widens to 10. */
  private static final int LEAST_MAX_BITS = 10;

  private final InputStream source;
  private final UnixCodeReader codes;
  private final long maxOutput;
  private final char[] prefixes = new char[MAX_ENTRIES];
  private final byte[] lastBytes = new byte[MAX_ENTRIES];

  /** Holds the current phrase at its end. */
  private final byte[] phrase = new byte[MAX_ENTRIES];

  private int unread = phrase.length;
  private int maxBits;
  private boolean blockMode;
  private int width;
  private int nextFree;
  private int previous = NONE;
  private byte previousFirst;
  private long room;
  private boolean closed;
  private @Nullable IOException failure;

  public UnixCompressInputStream(InputStream source, long maxOutput) {
    this.source = source;
    this.maxOutput = maxOutput;
    this.room = maxOutput;
    this.codes = new UnixCodeReader(source);
  }

  @Override
  public int read() throws IOException {
    return hasBytes() ? phrase[unread++] & 0xFF : end();
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, target.length);
    int done = 0;
    while (done < length && hasBytes()) {
      int count = Math.min(length - done, phrase.length - unread);
      System.arraycopy(phrase, unread, target, offset + done, count);
      unread += count;
      done += count;
    }
    return done == 0 && length > 0 ? end() : done;
  }

  /** Returns what is left of the current phrase, or else 1 if another code has begun to arrive. */
  @Override
  public int available() throws IOException {
    if (closed) {
      return end();
    }
    if (unread < phrase.length || (failure == null && !hasBegunToArrive())) {
      return phrase.length - unread;
    }
    return !TopUp.isAsking() || hasBytes() ? 1 : 0;
  }

  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      failure = new IOException("the stream is closed");
      unread = phrase.length;
      source.close();
    }
  }

  private boolean hasBegunToArrive() {
    int atHand = codes.bytesAtHand();
    return atHand > 0 && !(maxBits == 0 && atHand == UnixCompressWriter.HEADER_LENGTH);
  }

  /** Decodes a phrase if need be. A failure is kept until the bytes before it are delivered. */
  private boolean hasBytes() {
    if (unread == phrase.length && failure == null) {
      try {
        nextPhrase();
      } catch (IOException e) {
        failure = e;
      }
    }
    return unread < phrase.length;
  }

  private int end() throws IOException {
    if (failure != null) {
      throw failure;
    }
    return -1;
  }

  private void nextPhrase() throws IOException {
    int code = nextCode();
    if (code != UnixCodeReader.END) {
      spell(code);
      room -= phrase.length - unread;
      if (room < 0) {
        unread = phrase.length;
        throw Limits.output(maxOutput);
      }
    }
  }

  private int nextCode() throws IOException {
    if (maxBits == 0) {
      readHeader();
    }
    while (true) {
      if (nextFree == 1 << width && width < Math.max(LEAST_MAX_BITS, maxBits)) {
        codes.endGroup(width++);
      }
      int code = codes.readCode(width);
      if (!blockMode || code != UnixCompressWriter.CLEAR) {
        return code;
      }
      codes.endGroup(width);
      clear();
    }
  }

  private void spell(int code) throws CorruptDataException {
    boolean grows = previous != NONE && nextFree < 1 << maxBits;
    if (code >= nextFree + (grows ? 1 : 0)) {
      throw new CorruptDataException("corrupt .Z data: code " + code + " is used before it exists");
    }
    int at = phrase.length;
    int entry = code;
    if (code == nextFree) {
      phrase[--at] = previousFirst;
      entry = previous;
    }
    for (; entry >= LITERALS; entry = prefixes[entry]) {
      phrase[--at] = lastBytes[entry];
    }
    previousFirst = (byte) entry;
    phrase[--at] = previousFirst;
    unread = at;
    if (grows) {
      prefixes[nextFree] = (char) previous;
      lastBytes[nextFree++] = previousFirst;
    }
    previous = code;
  }

  private void readHeader() throws IOException {
    if ((codes.readByte() | (codes.readByte() << 8)) != UnixCompressWriter.MAGIC) {
      throw new NotBitfoldException("not a .Z file: it does not start with 1f9d");
    }
    int flags = codes.readByte();
    if (flags == UnixCodeReader.END) {
      throw new TruncatedException("truncated: the .Z data ends inside its header");
    }
    maxBits = flags & ~UnixCompressWriter.BLOCK_MODE;
    if (maxBits < CodeWidths.MIN_BITS || maxBits > UnixCompressWriter.MAX_BITS) {
      throw new CorruptDataException(
          "corrupt .Z data: the header gives a width of " + maxBits + ", expected 9 to 16");
    }
    blockMode = flags >= UnixCompressWriter.BLOCK_MODE;
    clear();
  }

  private void clear() {
    width = CodeWidths.MIN_BITS;
    nextFree = blockMode ? LITERALS + 1 : LITERALS;
    previous = NONE;
  }
}
