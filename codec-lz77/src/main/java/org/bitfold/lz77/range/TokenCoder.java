package org.bitfold.lz77.range;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.internal.entropy.BitCoder;

/** Codes one token after another. The same code writes and reads, so the two cannot drift apart. */
final class TokenCoder {
  static final int MEMORY =
      KindModel.MEMORY + LiteralModel.MEMORY + 2 * LengthModel.MEMORY + OffsetModel.MEMORY;

  final KindModel kinds = new KindModel();
  final LiteralModel literals = new LiteralModel();
  final LengthModel newLengths = new LengthModel();
  final LengthModel recentLengths = new LengthModel();
  final OffsetModel offsets = new OffsetModel();

  /** The offsets of the last matches, with the latest first. */
  final int[] recent = new int[RangeToken.RECENT];

  private int history;
  private int start;
  private int literal;

  /** Starts a block at an index of its array. */
  void start(int from) {
    kinds.reset();
    literals.reset();
    newLengths.reset();
    recentLengths.reset();
    offsets.reset();
    Arrays.fill(recent, 1);
    history = 0;
    start = from;
  }

  /**
   * Writes the token for the bytes at an index, or reads one in its place. Returns the length of a
   * match, whose offset is then the latest, or 0 for a {@link #literal}.
   */
  int code(BitCoder coder, byte[] bytes, int at, int source, int length) throws IOException {
    int phase = phase(at);
    int previous = back(bytes, at, 1);
    int coded = kinds.code(coder, source, history, phase, previous);
    if (coded == RangeToken.LITERAL) {
      literal =
          literals.code(coder, bytes[at] & 0xFF, history, previous, back(bytes, at, recent[0]));
      history = RangeToken.historyAfter(history, RangeToken.LITERAL, 1);
      return 0;
    }
    boolean isNew = coded == RangeToken.RECENT;
    int shortest = isNew ? RangeToken.MIN_NEW_LENGTH : 1;
    int codedLength =
        shortest + (isNew ? newLengths : recentLengths).code(coder, length - shortest, phase);
    if (isNew) {
      coded = RangeToken.sourceOf(offsets.code(coder, RangeToken.newOffset(source), codedLength));
    }
    RangeToken.remember(recent, 0, coded);
    history = RangeToken.historyAfter(history, coded, codedLength);
    return codedLength;
  }

  int literal() {
    return literal;
  }

  int history() {
    return history;
  }

  int position(int at) {
    return at - start;
  }

  int phase(int at) {
    return position(at) & (RangeToken.PHASES - 1);
  }

  /** Returns the byte a distance before an index, or 0 if that lies before the block. */
  int back(byte[] bytes, int at, int distance) {
    return distance <= position(at) ? bytes[at - distance] & 0xFF : 0;
  }
}
