package org.bitfold.internal.records.write;

import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Span;

/** Adds a list's texts to the pool, where LZ77 codes them with all other text of the frame. */
final class Pooling {
  static final byte TERMINATOR = 0;

  private Pooling() {}

  /**
   * Adds each text with a terminator after it. Adds nothing and returns false if all texts have the
   * same length, or if one contains the terminator.
   */
  static boolean addTerminated(byte[] bytes, Longs texts, FrameOutput out) {
    int start = out.poolSize();
    int otherLengths = 0;
    for (int i = 0; i < texts.count(); i++) {
      out.pool(bytes, texts.get(i));
      out.terminate(TERMINATOR);
      otherLengths |= Span.length(texts.get(i)) ^ Span.length(texts.get(0));
    }
    boolean suits = otherLengths != 0 && terminators(out.pool(), start) == texts.count();
    if (!suits) {
      out.truncatePool(start);
    }
    return suits;
  }

  /** Adds the texts without terminators, and returns their lengths. */
  static Longs addSized(byte[] bytes, Longs texts, FrameOutput out, Longs lengths) {
    for (int i = 0; i < texts.count(); i++) {
      out.pool(bytes, texts.get(i));
      lengths.set(i, Span.length(texts.get(i)));
    }
    return lengths;
  }

  private static int terminators(Source pool, int from) {
    // The last load starts inside the pool, and ends in FrameOutput.SLACK. The mask drops those
    // bytes.
    assert pool.limit() + Long.BYTES <= pool.array().length;
    int count = 0;
    for (int at = from; at < pool.limit(); at += Long.BYTES) {
      long found = Lanes.equalTo(Words.getLong(pool.array(), at), TERMINATOR);
      int left = pool.limit() - at;
      count += Long.bitCount(left < Long.BYTES ? found & Lanes.firstBytes(left) : found);
    }
    return count;
  }
}
