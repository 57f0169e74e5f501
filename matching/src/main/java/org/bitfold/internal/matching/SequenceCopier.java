package org.bitfold.internal.matching;

import org.bitfold.CorruptDataException;
import org.bitfold.codec.Words;

/** The tuned loop that restores a block from its sequences. */
final class SequenceCopier {
  /**
   * Copies go two words at a time whatever their length, and later ones overwrite the excess. So a
   * copy touches at most this many bytes past its end.
   */
  private static final int SLACK = 16;

  /** The most bytes that a sequence restores, apart from its extra lengths. */
  private static final int SHORT_SEQUENCE = 2 * Chunk.ESCAPE + Chunk.MIN_MATCH;

  /** Room after the literals. They are counted only after each batch, which may overrun them. */
  static final int LITERAL_SLACK = OffsetReader.BATCH * Chunk.ESCAPE + SLACK;

  /** Room after the extra lengths, likewise. */
  static final int EXTRA_SLACK = 2 * OffsetReader.BATCH;

  /** From this length on, the JDK's copy is worth its call. */
  private static final int LONG_COPY = 256;

  private final byte[] target;
  private final int start;
  private final int end;
  private int out;

  private byte[] literals = {};
  private int literalCount;
  private int nextLiteral;

  private int[] extras = {};
  private int extraCount;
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

  /** Takes arrays that have their slack. */
  void startChunk(byte[] literals, int literalCount, int[] extras, int extraCount) {
    this.literals = literals;
    this.literalCount = literalCount;
    this.extras = extras;
    this.extraCount = extraCount;
    nextLiteral = 0;
    nextExtra = 0;
  }

  /** Carries out a batch, whose tokens start at {@code first} and whose offsets at 0. */
  void copy(byte[] tokens, int first, int[] offsets, int count) throws CorruptDataException {
    for (int i = 0; i < count; i++) {
      int safe = Math.min(count - i, (remaining() - SLACK) / SHORT_SEQUENCE);
      i = copyFast(tokens, first, offsets, i, i + safe);
      if (nextLiteral > literalCount || nextExtra > extraCount) {
        throw new CorruptDataException(
            "the " + (nextExtra > extraCount ? "extra lengths" : "literals") + " end early");
      }
      if (i < count) {
        int token = tokens[first + i] & 0xFF;
        copyLiterals(withExtra(token >>> 4));
        copyMatch(offsets[i], withExtra(token & Chunk.ESCAPE) + Chunk.MIN_MATCH);
      }
    }
  }

  void finishChunk() throws CorruptDataException {
    copyLiterals(literalCount - nextLiteral);
    if (nextExtra != extraCount) {
      throw new CorruptDataException("extra lengths are left over");
    }
  }

  /**
   * Takes sequences that fit in the block if they are short. Returns the first that is very long,
   * overlaps itself within a word, or may be invalid, and leaves it undone.
   */
  private int copyFast(byte[] tokens, int first, int[] offsets, int from, int stop) {
    byte[] target = this.target;
    byte[] literals = this.literals;
    int out = this.out;
    int literal = nextLiteral;
    int i = from;
    for (; i < stop; i++) {
      int token = tokens[first + i] & 0xFF;
      int run = token >>> 4;
      int length = token & Chunk.ESCAPE;
      int offset = offsets[i];
      if (((offset - Long.BYTES) | (out - start - offset)) < 0) {
        break;
      }
      Matches.copyTwoWords(literals, literal, target, out);
      // Only a half of 15 carries into bit 4.
      if ((((run + 1) | (length + 1)) & 16) == 0) {
        out += run;
        Matches.copyTwoWords(target, out - offset, target, out);
      } else {
        int extra = nextExtra;
        int longRun = (run + 1) >>> 4;
        int longMatch = (length + 1) >>> 4;
        int moreLiterals = extras[extra] & -longRun;
        int more = moreLiterals + (extras[extra + longRun] & -longMatch);
        int room = end - SLACK - out - SHORT_SEQUENCE * (stop - i);
        if (((LONG_COPY - more) | (room - more) | (literalCount - literal - run - moreLiterals))
            < 0) {
          break;
        }
        nextExtra = extra + longRun + longMatch;
        run += moreLiterals;
        length += more - moreLiterals;
        if (run > SLACK) {
          copyInWords(literals, literal + SLACK, target, out + SLACK, run - SLACK);
        }
        out += run;
        copyInWords(target, out - offset, target, out, length + Chunk.MIN_MATCH);
      }
      literal += run;
      out += length + Chunk.MIN_MATCH;
    }
    this.out = out;
    nextLiteral = literal;
    return i;
  }

  /**
   * The loop's test is one that the JIT cannot count, which spares a costly set-up for few turns.
   */
  private static void copyInWords(byte[] source, int from, byte[] target, int to, int length) {
    int done = 0;
    do {
      Matches.copyTwoWords(source, from + done, target, to + done);
      done += SLACK;
    } while (((done - length) & Integer.MIN_VALUE) != 0);
  }

  private int withExtra(int half) throws CorruptDataException {
    if (half < Chunk.ESCAPE) {
      return half;
    }
    if (nextExtra == extraCount) {
      throw new CorruptDataException("the extra lengths end early");
    }
    return half + extras[nextExtra++];
  }

  private void copyLiterals(int run) throws CorruptDataException {
    int most = Math.min(literalCount - nextLiteral, remaining());
    if (run > most) {
      throw new CorruptDataException("a run has " + run + " literals, expected at most " + most);
    }
    System.arraycopy(literals, nextLiteral, target, out, run);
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
    if (((offset - Long.BYTES) & (length - LONG_COPY) & (length + SLACK - remaining())) < 0) {
      repeatShortPeriod(offset, length);
      return;
    }
    // All that is copied repeats the period, so each round can take twice as much.
    int from = out - offset;
    for (int stop = out + length; out < stop; ) {
      int count = Math.min(out - from, stop - out);
      System.arraycopy(target, from, target, out, count);
      out += count;
    }
  }

  /** Spreads the period over a word, and stores that at whole periods apart. */
  private void repeatShortPeriod(int offset, int length) {
    int bits = 8 * offset;
    long pattern = Words.getLong(target, out - offset) & ~(-1L << bits);
    for (; bits < Long.SIZE; bits *= 2) {
      pattern |= pattern << bits;
    }
    int step = Long.BYTES - Long.BYTES % offset;
    for (int done = 0; done < length; done += step) {
      Words.putLong(target, out + done, pattern);
    }
    out += length;
  }
}
