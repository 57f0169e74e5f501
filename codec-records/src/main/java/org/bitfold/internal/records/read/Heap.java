package org.bitfold.internal.records.read;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.Span;

/**
 * One array that holds the bytes of all texts of a frame.
 *
 * <pre>
 * 0       poolEnd         top      limit         buildLimit()
 * | pool  | built texts   | free   |  SLACK / 2  |  SLACK / 2  |
 * </pre>
 *
 * <p>A text is built at {@code top}, and {@link #builtUntil} checks its length afterwards. Every
 * accepted text ends at or before {@code limit}.
 */
final class Heap {
  /**
   * Bytes past the limit, so that the loops need no check of their own. Word loads reach at most
   * {@link #MAX_BY_WORDS} bytes past it. A number is printed before its length is checked, and each
   * printer asserts with {@link #hasSlack} that its longest text fits.
   */
  static final int SLACK = 128;

  /** A text of up to this many bytes is copied as four words, whatever its length. */
  private static final int MAX_BY_WORDS = 4 * Long.BYTES;

  private byte[] bytes = {};
  private int poolAt;
  private int poolEnd;
  private int top;
  private int limit;

  static long memory(int blockSize) {
    return (long) PayloadLimits.textBytes(blockSize) + SLACK;
  }

  void reserve(int size) {
    if (bytes.length < size + SLACK) {
      // Drop the old array first, so that the JVM need not hold both.
      bytes = new byte[0];
      bytes = new byte[size + SLACK];
    }
  }

  /** Starts a frame, whose pool is still empty. */
  void start(int limit) {
    poolAt = 0;
    poolEnd = 0;
    top = 0;
    this.limit = limit;
    // Every load starts at or before the limit, and the longest run of loads is that of copy.
    assert hasSlack(MAX_BY_WORDS);
  }

  /** Reads a size, and returns the sink into which so many more bytes of the pool are decoded. */
  Sink extendPool(Source in, int least) throws CorruptDataException {
    int size = in.readVarint("the pool's size", least, limit - poolEnd);
    poolEnd += size;
    top = poolEnd;
    return Sink.into(bytes, poolEnd - size, size);
  }

  /** Returns how many bytes of the pool the lists have taken. */
  int poolTaken() {
    return poolAt;
  }

  /** Makes the lists go on with another place in the pool. */
  void seek(long pooled) throws CorruptDataException {
    poolAt = Frame.index(pooled, poolEnd + 1, "a part's place in the pool");
  }

  /** Frees the texts that were built after this top. */
  void rewind(int top) {
    this.top = top;
  }

  /** Returns whether {@code length} bytes fit at the top, even once that has reached the limit. */
  boolean hasSlack(int length) {
    return top <= limit && limit + length <= bytes.length;
  }

  byte[] bytes() {
    return bytes;
  }

  int top() {
    return top;
  }

  /**
   * Returns the bound for copies into a text that is being built. It lies past the limit, because a
   * short text needs room to be built in even when the heap is full.
   */
  int buildLimit() {
    return limit + SLACK / 2;
  }

  /** Takes the next bytes of the pool as a text. */
  long pooled(long length) throws CorruptDataException {
    int from = poolAt;
    poolAt += Frame.index(length, poolEnd - poolAt + 1, "the length of a pooled text");
    // The load may reach a word past the pool, into the slack. ShortText.of masks those bytes off.
    return length <= ShortText.MAX_LENGTH
        ? ShortText.of(Words.getLong(bytes, from), (int) length)
        : Span.between(from, poolAt);
  }

  /** Takes the bytes of the pool before the next terminator as a text, and skips the terminator. */
  long pooledUntil(byte terminator) throws CorruptDataException {
    // The last load may pass the pool's end. If it finds a terminator there, pooled() rejects it.
    assert poolEnd + Long.BYTES <= bytes.length;
    for (int at = poolAt; at < poolEnd; at += Long.BYTES) {
      long found = Lanes.equalTo(Words.getLong(bytes, at), terminator);
      if (found != 0) {
        long text = pooled(at + Lanes.first(found) - poolAt);
        pooled(1);
        return text;
      }
    }
    throw new CorruptDataException("the pool ends before a text's terminator");
  }

  void requirePoolUsedUp() throws IOException {
    if (poolAt != poolEnd) {
      throw new CorruptDataException((poolEnd - poolAt) + " bytes of the pool are left over");
    }
  }

  /** Makes a text of the bytes from the top up to {@code end}. A short one takes no room. */
  long builtUntil(int end) throws CorruptDataException {
    if (end - top <= ShortText.MAX_LENGTH) {
      assert top + Long.BYTES <= bytes.length;
      return ShortText.of(Words.getLong(bytes, top), end - top);
    }
    if (end > limit) {
      throw tooLong();
    }
    long text = Span.between(top, end);
    top = end;
    return text;
  }

  long concatenated(long first, long second, long third) throws CorruptDataException {
    int at = copy(bytes, first, bytes, top, buildLimit());
    at = copy(bytes, second, bytes, at, buildLimit());
    return builtUntil(copy(bytes, third, bytes, at, buildLimit()));
  }

  /** Adds spaces to the text that is being built, and returns where they end. */
  int addSpaces(int at, int count) throws CorruptDataException {
    if (count > buildLimit() - at) {
      throw tooLong();
    }
    Arrays.fill(bytes, at, at + count, (byte) ' ');
    return at + count;
  }

  static int length(long text) {
    return ShortText.is(text) ? ShortText.length(text) : Span.length(text);
  }

  /** Copies texts one after another, and returns where they end. */
  static int copyAll(byte[] heap, long[] texts, int count, byte[] target, int from, int end)
      throws CorruptDataException {
    int at = from;
    int i = 0;
    for (; i < count - 3; i += 4) {
      long first = texts[i];
      long second = texts[i + 1];
      long third = texts[i + 2];
      long fourth = texts[i + 3];
      // The AND has the flag of a short text only if all four have it. Each is stored as a whole
      // word, whose excess the next store overwrites. A text advances by less than a word, so the
      // four stores stay within MAX_BY_WORDS.
      if (ShortText.is(first & second & third & fourth) && at <= end - MAX_BY_WORDS) {
        Words.putLong(target, at, first);
        at += ShortText.length(first);
        Words.putLong(target, at, second);
        at += ShortText.length(second);
        Words.putLong(target, at, third);
        at += ShortText.length(third);
        assert at + Long.BYTES <= end;
        Words.putLong(target, at, fourth);
        at += ShortText.length(fourth);
      } else {
        at = copy(heap, first, target, at, end);
        at = copy(heap, second, target, at, end);
        at = copy(heap, third, target, at, end);
        at = copy(heap, fourth, target, at, end);
      }
    }
    for (; i < count; i++) {
      at = copy(heap, texts[i], target, at, end);
    }
    return at;
  }

  /** Copies a text, and returns where it ends. Bytes from there to {@code end} may change. */
  static int copy(byte[] heap, long text, byte[] target, int at, int end)
      throws CorruptDataException {
    int length = Span.length(text);
    if (at > end - MAX_BY_WORDS) {
      return copyExactly(heap, text, target, at, end);
    } else if (ShortText.is(text)) {
      Words.putLong(target, at, text);
      return at + ShortText.length(text);
    } else if (length > MAX_BY_WORDS) {
      return copyExactly(heap, text, target, at, end);
    }
    // The stores fit, by the first test above. The loads fit because a text starts before the
    // limit, and the slack follows that. Source and target may be the same array: the text then
    // ends at or before `at`, so a store can change only bytes that are loaded past the text's end.
    int from = Span.start(text);
    assert from + MAX_BY_WORDS <= heap.length;
    Words.putLong(target, at, Words.getLong(heap, from));
    Words.putLong(target, at + Long.BYTES, Words.getLong(heap, from + Long.BYTES));
    Words.putLong(target, at + 2 * Long.BYTES, Words.getLong(heap, from + 2 * Long.BYTES));
    Words.putLong(target, at + 3 * Long.BYTES, Words.getLong(heap, from + 3 * Long.BYTES));
    return at + length;
  }

  /** The careful path, which touches no byte outside the text. */
  static int copyExactly(byte[] heap, long text, byte[] target, int at, int end)
      throws CorruptDataException {
    int length = length(text);
    if (length > end - at) {
      throw tooLong();
    }
    if (ShortText.is(text)) {
      for (int i = 0; i < length; i++) {
        target[at + i] = (byte) (text >>> (Byte.SIZE * i));
      }
    } else {
      System.arraycopy(heap, Span.start(text), target, at, length);
    }
    return at + length;
  }

  private static CorruptDataException tooLong() {
    return new CorruptDataException("the texts are longer than the format allows there");
  }
}
