package org.bitfold.internal.matching;

import org.bitfold.CorruptDataException;
import org.bitfold.codec.Words;

/** The tuned loop that restores a block from its sequences. */
final class SequenceCopier {
  /**
   * Copies go two words at a time whatever their length, and later ones overwrite the excess. So a
   * copy touches at most this many bytes past its end.
   */
  static final int SLACK = 16;

  /** How far a sequence without extra lengths reaches: its literals, then two words. */
  private static final int SHORT_REACH = Chunk.ESCAPE + SLACK;

  /** One chunk. Offsets start at index {@link Chunk#RECENT}; the literals have slack. */
  @SuppressWarnings("ArrayRecordComponent") // It only lends the decoder's buffers.
  record Streams(
      byte[] literals,
      int literalCount,
      byte[] tokens,
      int count,
      int[] extras,
      int extraCount,
      int[] offsets) {}

  private final byte[] target;
  private final int start;
  private final int end;
  private int out;
  private int nextLiteral;
  private int nextExtra;

  SequenceCopier(byte[] target, int start, int size) {
    this.target = target;
    this.start = start;
    this.end = start + size;
    this.out = start;
  }

  int remaining() {
    return end - out;
  }

  void copy(Streams chunk) throws CorruptDataException {
    nextLiteral = 0;
    nextExtra = 0;
    for (int i = copyFast(chunk, 0); i < chunk.count; i = copyFast(chunk, i + 1)) {
      int run = withExtra(chunk, (chunk.tokens[i] & 0xFF) >>> 4);
      int length = withExtra(chunk, chunk.tokens[i] & Chunk.ESCAPE) + Chunk.MIN_MATCH;
      copyLiterals(chunk, run);
      copyMatch(chunk.offsets[Chunk.RECENT + i], length);
    }
    copyLiterals(chunk, chunk.literalCount - nextLiteral);
    if (nextExtra != chunk.extraCount) {
      throw new CorruptDataException("extra lengths are left over");
    }
  }

  /**
   * Returns the first sequence that is very long, near the end, or invalid, and leaves it undone.
   */
  private int copyFast(Streams chunk, int first) {
    byte[] target = this.target;
    byte[] literals = chunk.literals;
    byte[] tokens = chunk.tokens;
    int[] offsets = chunk.offsets;
    int out = this.out;
    int literal = nextLiteral;
    int lastOut = end - SHORT_REACH;
    int lastLiteral = chunk.literalCount - Chunk.ESCAPE;
    int i = first;
    for (; i < chunk.count; i++) {
      int run = (tokens[i] & 0xFF) >>> 4;
      int length = tokens[i] & Chunk.ESCAPE;
      int offset = offsets[Chunk.RECENT + i];
      if (((lastOut - out) | (lastLiteral - literal) | (out - start - offset)) < 0) {
        break;
      }
      copyTwoWords(literals, literal, target, out);
      if (run == Chunk.ESCAPE || length == Chunk.ESCAPE || offset < Long.BYTES) {
        int extra = nextExtra;
        if (extra + 2 > chunk.extraCount && (run == Chunk.ESCAPE || length == Chunk.ESCAPE)) {
          break;
        }
        run += run == Chunk.ESCAPE ? chunk.extras[extra++] : 0;
        length += length == Chunk.ESCAPE ? chunk.extras[extra++] : 0;
        if (run + length > Math.min(1024, lastOut - out) || run > lastLiteral - literal) {
          break;
        }
        nextExtra = extra;
        for (int done = SLACK; done < run; done += SLACK) {
          copyTwoWords(literals, literal + done, target, out + done);
        }
        copyLongMatch(target, out + run, offset, length + Chunk.MIN_MATCH);
      } else {
        copyTwoWords(target, out + run - offset, target, out + run);
      }
      literal += run;
      out += run + length + Chunk.MIN_MATCH;
    }
    this.out = out;
    nextLiteral = literal;
    return i;
  }

  /** Word by word and in order, so it is right for any overlap of a word or more. */
  private static void copyTwoWords(byte[] source, int from, byte[] target, int to) {
    Words.putLong(target, to, Words.getLong(source, from));
    Words.putLong(target, to + Long.BYTES, Words.getLong(source, from + Long.BYTES));
  }

  private static void copyLongMatch(byte[] target, int out, int offset, int length) {
    int at = out;
    int stop = out + length;
    if (offset >= Long.BYTES) {
      do {
        copyTwoWords(target, at - offset, target, at);
        at += SLACK;
      } while (at < stop);
      return;
    }
    // A short period is spread over a word, which is stored at whole periods apart.
    int bits = 8 * offset;
    long pattern = Words.getLong(target, at - offset) & ~(-1L << bits);
    for (; bits < Long.SIZE; bits *= 2) {
      pattern |= pattern << bits;
    }
    int step = Long.BYTES - Long.BYTES % offset;
    do {
      Words.putLong(target, at, pattern);
      at += step;
    } while (at < stop);
  }

  private int withExtra(Streams chunk, int half) throws CorruptDataException {
    if (half < Chunk.ESCAPE) {
      return half;
    }
    if (nextExtra == chunk.extraCount) {
      throw new CorruptDataException("the extra lengths end early");
    }
    return half + chunk.extras[nextExtra++];
  }

  private void copyLiterals(Streams chunk, int run) throws CorruptDataException {
    int most = Math.min(chunk.literalCount - nextLiteral, remaining());
    if (run > most) {
      throw new CorruptDataException("a run has " + run + " literals, expected at most " + most);
    }
    System.arraycopy(chunk.literals, nextLiteral, target, out, run);
    nextLiteral += run;
    out += run;
  }

  private void copyMatch(int offset, int length) throws CorruptDataException {
    if (offset > out - start || length > remaining()) {
      throw new CorruptDataException(
          "a match of "
              + length
              + " bytes at offset "
              + offset
              + " leaves its block at byte "
              + (out - start));
    }
    // All that is copied repeats the period, so each round can take twice as much.
    int from = out - offset;
    for (int stop = out + length; out < stop; ) {
      int count = Math.min(out - from, stop - out);
      System.arraycopy(target, from, target, out, count);
      out += count;
    }
  }
}
