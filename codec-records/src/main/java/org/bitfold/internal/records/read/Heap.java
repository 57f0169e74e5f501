package org.bitfold.internal.records.read;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Words;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Limits;
import org.bitfold.internal.records.format.Span;

/** The bytes of all texts of a frame: first its pool, then the texts that are built. */
final class Heap {
  /**
   * Room past the limit. A copy reads and writes up to four words past its end, and a number is
   * printed before its length is checked.
   */
  static final int SLACK = 128;

  private static final int MAX_BY_WORDS = 4 * Long.BYTES;

  private byte[] bytes = {};
  private int poolAt;
  private int poolEnd;
  private int top;
  private int limit;

  static long memory(int blockSize) {
    return (long) Limits.textBytes(blockSize) + SLACK;
  }

  void reserve(int size) {
    if (bytes.length < size + SLACK) {
      // Lets go of the old array first, so that the heap need not hold both.
      bytes = new byte[0];
      bytes = new byte[size + SLACK];
    }
  }

  /** Returns where the pool is to be decoded. */
  Sink start(int poolSize, int limit) {
    poolAt = 0;
    poolEnd = poolSize;
    top = poolSize;
    this.limit = limit;
    return Sink.into(bytes, 0, poolSize);
  }

  byte[] bytes() {
    return bytes;
  }

  int top() {
    return top;
  }

  /** Returns where a text that is being built must end, to be checked by {@link #builtUntil}. */
  int limit() {
    return limit + SLACK / 2;
  }

  /** Takes the next bytes of the pool as a text. */
  long pooled(long length) throws CorruptDataException {
    int from = poolAt;
    poolAt += Frame.index(length, poolEnd - poolAt + 1, "the length of a pooled text");
    return length <= ShortText.MAX_LENGTH
        ? ShortText.of(Words.getLong(bytes, from), (int) length)
        : Span.between(from, poolAt);
  }

  /** Takes the bytes of the pool before the next terminator as a text, and skips the terminator. */
  long pooledUntil(byte terminator) throws CorruptDataException {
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
    int at = copy(bytes, first, bytes, top, limit());
    at = copy(bytes, second, bytes, at, limit());
    return builtUntil(copy(bytes, third, bytes, at, limit()));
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
      if (ShortText.is(first & second & third & fourth) && at <= end - MAX_BY_WORDS) {
        Words.putLong(target, at, first);
        at += ShortText.length(first);
        Words.putLong(target, at, second);
        at += ShortText.length(second);
        Words.putLong(target, at, third);
        at += ShortText.length(third);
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
    // A text may end just before the place that it goes to. Only bytes past its end are then stale.
    int from = Span.start(text);
    Words.putLong(target, at, Words.getLong(heap, from));
    Words.putLong(target, at + 8, Words.getLong(heap, from + 8));
    Words.putLong(target, at + 16, Words.getLong(heap, from + 16));
    Words.putLong(target, at + 24, Words.getLong(heap, from + 24));
    return at + length;
  }

  private static int copyExactly(byte[] heap, long text, byte[] target, int at, int end)
      throws CorruptDataException {
    int length = ShortText.is(text) ? ShortText.length(text) : Span.length(text);
    if (length > end - at) {
      throw tooLong();
    }
    if (ShortText.is(text)) {
      for (int i = 0; i < length; i++) {
        target[at + i] = (byte) (text >>> (8 * i));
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
