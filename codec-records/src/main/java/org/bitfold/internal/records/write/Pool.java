package org.bitfold.internal.records.write;

import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Overflow;
import org.bitfold.internal.records.format.Span;

/** The texts of a frame that no step makes. LZ77 codes them apart from the lists. */
final class Pool {
  static final byte TERMINATOR = 0;

  /** Spare bytes at the end. {@link #add} stores two words for a short text, even an empty one. */
  private static final int SLACK = 2 * Long.BYTES;

  private final byte[] pool;
  private int room;
  private int size;

  Pool(int blockSize) {
    pool = new byte[blockSize + SLACK];
  }

  static long memory(int blockSize) {
    return (long) blockSize + SLACK;
  }

  /** Takes no more room than a block of this length gets, however much there is. */
  void startBlock(int length) {
    room = length;
  }

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  Source between(int from, int to) {
    return Source.of(pool, from, to - from);
  }

  /** Adds a text, and leaves room for one more byte. */
  void add(byte[] source, long text) {
    int from = Span.start(text);
    int length = Span.length(text);
    if (length >= room - size) {
      throw Overflow.INSTANCE;
    }
    if (length <= SLACK && from <= source.length - SLACK) {
      // Two words cover the text. The tests above leave SLACK bytes in both arrays, and the next
      // text overwrites the excess.
      assert from + 2 * Long.BYTES <= source.length && size + 2 * Long.BYTES <= pool.length;
      Words.putLong(pool, size, Words.getLong(source, from));
      Words.putLong(pool, size + Long.BYTES, Words.getLong(source, from + Long.BYTES));
    } else {
      System.arraycopy(source, from, pool, size, length);
    }
    size += length;
  }

  /**
   * Adds each text with a terminator after it. Adds nothing and returns false if all texts have the
   * same length, or if one contains the terminator.
   */
  boolean addTerminated(byte[] bytes, Longs texts) {
    int start = size;
    int otherLengths = 0;
    for (int i = 0; i < texts.count(); i++) {
      add(bytes, texts.get(i));
      pool[size++] = TERMINATOR;
      otherLengths |= Span.length(texts.get(i)) ^ Span.length(texts.get(0));
    }
    boolean suits =
        otherLengths != 0 && Lanes.count(pool, start, size, TERMINATOR) == texts.count();
    size = suits ? size : start;
    return suits;
  }

  /** Adds the texts without terminators, and returns their lengths. */
  Longs addSized(byte[] bytes, Longs texts, Longs lengths) {
    for (int i = 0; i < texts.count(); i++) {
      add(bytes, texts.get(i));
      lengths.set(i, Span.length(texts.get(i)));
    }
    return lengths;
  }
}
