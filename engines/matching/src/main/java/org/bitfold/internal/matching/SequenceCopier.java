package org.bitfold.internal.matching;

import org.bitfold.CorruptDataException;
import org.bitfold.codec.Words;

/**
 * The tuned loop that restores a block from its sequences. A fast loop takes the common ones, and
 * leaves each other one to a careful step that checks every bound.
 */
final class SequenceCopier {
  /**
   * Copies go two words at a time whatever their length, and later ones overwrite the excess. So a
   * copy touches at most this many bytes past its end.
   */
  private static final int SLACK = Matches.TWO_WORDS;

  /** The most bytes that a sequence restores, apart from its extra lengths. */
  private static final int SHORT_SEQUENCE = 2 * Chunk.ESCAPE + Chunk.MIN_MATCH;

  /**
   * The room after the literals. For a sequence without extra lengths, the fast loop does not check
   * that its literals exist. So in a damaged payload, each sequence of a batch may take up to
   * {@link Chunk#ESCAPE} too many before {@link #copy} notices, and the last copy overshoots as
   * well.
   */
  static final int LITERAL_SLACK = OffsetReader.BATCH * Chunk.ESCAPE + SLACK;

  /** The room after the extra lengths. Each sequence of a batch may take two that do not exist. */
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

  void startChunk(byte[] literals, int literalCount, int[] extras, int extraCount) {
    assert literalCount + LITERAL_SLACK <= literals.length;
    assert extraCount + EXTRA_SLACK <= extras.length;
    this.literals = literals;
    this.literalCount = literalCount;
    this.extras = extras;
    this.extraCount = extraCount;
    nextLiteral = 0;
    nextExtra = 0;
  }

  /** Restores a batch of sequences. Its tokens start at {@code first}, and its offsets at 0. */
  void copy(byte[] tokens, int first, int[] offsets, int count) throws CorruptDataException {
    for (int i = 0; i < count; i++) {
      // The block has no slack, so the fast loop must stop SLACK bytes before its end. This many
      // sequences cannot get there, apart from their extra lengths, which that loop checks.
      int safe = Math.min(count - i, (remaining() - SLACK) / SHORT_SEQUENCE);
      i = copyFast(tokens, first, offsets, i, i + safe);
      assert safe <= 0 || overshootFits();
      if (nextLiteral > literalCount || nextExtra > extraCount) {
        throw new CorruptDataException(
            "the " + (nextExtra > extraCount ? "extra lengths" : "literals") + " end early");
      }
      if (i < count) {
        int token = tokens[first + i] & 0xFF;
        copyLiterals(withExtra(token >>> Chunk.TOKEN_HALF_BITS));
        copyMatch(offsets[i], withExtra(token & Chunk.TOKEN_HALF_MASK) + Chunk.MIN_MATCH);
      }
    }
  }

  /** Returns whether all that the fast loop may have touched lies in the block and the arrays. */
  private boolean overshootFits() {
    return out + Matches.TWO_WORDS <= end
        && nextLiteral + Matches.TWO_WORDS <= literals.length
        && nextExtra <= extras.length;
  }

  void finishChunk() throws CorruptDataException {
    copyLiterals(literalCount - nextLiteral);
    if (nextExtra != extraCount) {
      throw new CorruptDataException("extra lengths are left over");
    }
  }

  /**
   * Restores sequences up to {@code stop}, and returns the index reached. It stops early at a
   * sequence that is very long, has an offset of less than a word, or may be invalid.
   *
   * <p>A test of the form {@code (a | b) < 0} is {@code a < 0 || b < 0} in one branch.
   */
  private int copyFast(byte[] tokens, int first, int[] offsets, int from, int stop) {
    byte[] target = this.target;
    byte[] literals = this.literals;
    int out = this.out;
    int literal = nextLiteral;
    int i = from;
    for (; i < stop; i++) {
      int token = tokens[first + i] & 0xFF;
      int run = token >>> Chunk.TOKEN_HALF_BITS;
      int length = token & Chunk.TOKEN_HALF_MASK;
      int offset = offsets[i];
      if (((offset - Long.BYTES) | (out - start - offset)) < 0) {
        break;
      }
      Matches.copyTwoWords(literals, literal, target, out);
      if (neitherIsEscape(run, length)) {
        out += run;
        Matches.copyTwoWords(target, out - offset, target, out);
      } else {
        int extra = nextExtra;
        int longRun = oneIfEscape(run);
        int longMatch = oneIfEscape(length);
        // Both extra lengths are loaded, and each is masked to 0 unless its half is the escape.
        int moreLiterals = extras[extra] & -longRun;
        int more = moreLiterals + (extras[extra + longRun] & -longMatch);
        // What the block has to spare once this and all later sequences have their short share.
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

  /** Of the values of a token's half, only the escape carries out of it when 1 is added. */
  private static int oneIfEscape(int half) {
    return (half + 1) >>> Chunk.TOKEN_HALF_BITS;
  }

  private static boolean neitherIsEscape(int run, int length) {
    return (((run + 1) | (length + 1)) & (Chunk.ESCAPE + 1)) == 0;
  }

  /**
   * Copies at least {@code length} bytes. The loop's test means {@code done < length}. It is
   * disguised so that the JIT does not treat this as a counted loop, whose set-up would cost more
   * than the few iterations do.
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
    // One branch for a short period, a short match and room to overshoot: all three are negative.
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

  /**
   * Restores a match whose offset is less than a word. It fills a word with the repeating bytes,
   * and stores that word at multiples of the offset. The load and the last store each start before
   * the match's end, so they pass it by less than a word.
   */
  private void repeatShortPeriod(int offset, int length) {
    assert out + length + Long.BYTES <= end;
    int bits = Byte.SIZE * offset;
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
