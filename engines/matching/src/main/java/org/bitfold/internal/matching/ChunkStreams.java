package org.bitfold.internal.matching;

import java.io.IOException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.Branchless;
import org.bitfold.internal.entropy.PrefixEncoder;

/** The tuned loops that split a chunk's sequences into its streams, and write those. */
final class ChunkStreams {
  /**
   * The room after each buffer's content. A copy of literals overshoots by at most two words. A
   * store of offset bits or of an extra length overshoots by at most four bytes.
   */
  private static final int SLACK = Matches.TWO_WORDS;

  /** The loops are called for this many sequences at a time. See {@link StepwiseParser}. */
  private static final int STEP = 1 << 8;

  private final PrefixEncoder prefix = PrefixEncoder.huffman();

  /** A chunk's literals and, once those are written, its offsets' plain bits. */
  private byte[] buffer = {};

  /** A chunk's tokens and, once those are written, its offset symbols. */
  private byte[] symbols = {};

  private byte[] extras = {};

  // How far the loops have come.
  private int source;
  private int literalCount;
  private int extraSize;
  private int bitCount;

  private final RecentOffsets recent = new RecentOffsets();

  static long memory(int chunkSize) {
    return (long) bufferSize(chunkSize)
        + maxSequences(chunkSize)
        + maxExtraSize(chunkSize)
        + PrefixEncoder.MEMORY;
  }

  private static int maxSequences(int chunkSize) {
    return chunkSize / Chunk.MIN_MATCH + 1;
  }

  private static int bufferSize(int chunkSize) {
    return Math.max(chunkSize, Chunk.MAX_OFFSET_BYTES * maxSequences(chunkSize)) + SLACK;
  }

  /** Each byte of the extra lengths stands for at least {@link Chunk#ESCAPE} bytes of the chunk. */
  private static int maxExtraSize(int chunkSize) {
    return chunkSize / Chunk.ESCAPE + SLACK;
  }

  void startBlock() {
    recent.reset();
  }

  void write(byte[] bytes, int from, int to, Sequences sequences, Sink out) throws IOException {
    makeRoom(to - from);
    long[] words = sequences.words();
    int count = sequences.count();
    extraSize = 0;
    for (int i = 0; i < count; i += STEP) {
      gatherTokens(words, i, Math.min(count, i + STEP));
    }
    assert extraSize + Integer.BYTES <= extras.length;
    gatherLiterals(bytes, from, to, words, count);
    out.writeVarint(literalCount);
    out.writeVarint(count);
    out.writeVarint(extraSize);
    prefix.encode(buffer, 0, literalCount, out);
    prefix.encode(symbols, 0, count, out);
    prefix.encode(extras, 0, extraSize, out);
    bitCount = 0;
    for (int i = 0; i < count; i += STEP) {
      gatherOffsets(words, i, Math.min(count, i + STEP));
    }
    assert bitCount / Byte.SIZE + Integer.BYTES <= buffer.length;
    prefix.encode(symbols, 0, count, out);
    out.writeVarint((bitCount + 7) / 8);
    out.write(buffer, 0, (bitCount + 7) / 8);
  }

  /** Writes a chunk of literals alone, which stay as they are. */
  static void writePlain(byte[] bytes, int from, int length, Sink out) throws IOException {
    out.writeVarint(length);
    // There are no sequences, no extra lengths, and after the literals no offset bits.
    out.writeVarint(0);
    out.writeVarint(0);
    PrefixEncoder.writeRaw(bytes, from, length, out);
    out.writeVarint(0);
  }

  private void makeRoom(int chunkSize) {
    if (buffer.length < bufferSize(chunkSize) || symbols.length < maxSequences(chunkSize)) {
      // Lets go of the old arrays first, so that the heap need not hold both.
      buffer = new byte[0];
      symbols = new byte[0];
      extras = new byte[0];
      buffer = new byte[bufferSize(chunkSize)];
      symbols = new byte[maxSequences(chunkSize)];
      extras = new byte[maxExtraSize(chunkSize)];
    }
  }

  private void gatherTokens(long[] words, int first, int stop) {
    byte[] tokens = symbols;
    byte[] extras = this.extras;
    int size = extraSize;
    for (int i = first; i < stop; i++) {
      int run = Sequences.literals(words[i]);
      int length = Sequences.length(words[i]);
      tokens[i] = (byte) Chunk.token(run, length);
      if (run >= Chunk.ESCAPE) {
        size = addExtra(extras, size, run - Chunk.ESCAPE);
      }
      size = addExtra(extras, size, length - Chunk.MIN_MATCH - Chunk.ESCAPE);
    }
    extraSize = size;
  }

  /**
   * Appends an extra length without a branch, and returns the new size. It always stores this word:
   *
   * <pre>
   *  31             8 7                 0
   * |  extra - 255   |  min(extra, 255)  |
   * </pre>
   *
   * It keeps all four bytes from 255 on, one byte below that, and none if the extra length is
   * negative, as it is when the token holds the whole length.
   */
  private static int addExtra(byte[] extras, int size, int extra) {
    int excess = extra - Chunk.LONG_EXTRA;
    Words.putInt(extras, size, (Math.min(extra, Chunk.LONG_EXTRA) & 0xFF) | (excess << Byte.SIZE));
    return size
        + Chunk.MAX_EXTRA_BYTES
        + Branchless.maskIfNegative(extra)
        + Chunk.EXCESS_BYTES * Branchless.maskIfNegative(excess);
  }

  private void gatherLiterals(byte[] bytes, int from, int to, long[] words, int count) {
    source = from;
    literalCount = 0;
    // A copy in words reads up to SLACK bytes past its literals, and the input has no slack. Every
    // sequence covers at least MIN_MATCH bytes, so all but the last few have that many after them.
    int safe = Math.max(0, count - SLACK / Chunk.MIN_MATCH);
    for (int i = 0; i < safe; i += STEP) {
      copyLiteralsInWords(bytes, words, i, Math.min(safe, i + STEP));
    }
    assert safe == 0 || source + Matches.TWO_WORDS <= to;
    assert literalCount + Matches.TWO_WORDS <= buffer.length;
    for (int i = safe; i < count; i++) {
      copyLiterals(bytes, Sequences.literals(words[i]));
      source += Sequences.length(words[i]);
    }
    copyLiterals(bytes, to - source);
  }

  private void copyLiteralsInWords(byte[] bytes, long[] words, int first, int stop) {
    byte[] literals = buffer;
    int at = source;
    int gathered = literalCount;
    for (int i = first; i < stop; i++) {
      int run = Sequences.literals(words[i]);
      Matches.copyTwoWords(bytes, at, literals, gathered);
      for (int done = Matches.TWO_WORDS; done < run; done += Matches.TWO_WORDS) {
        Matches.copyTwoWords(bytes, at + done, literals, gathered + done);
      }
      gathered += run;
      at += run + Sequences.length(words[i]);
    }
    source = at;
    literalCount = gathered;
  }

  private void copyLiterals(byte[] bytes, int run) {
    System.arraycopy(bytes, source, buffer, literalCount, run);
    source += run;
    literalCount += run;
  }

  /**
   * Writes the offset symbols and their plain bits. Whether an offset repeats is unpredictable, so
   * masks replace the branches. Each mask is all ones if its name is true.
   */
  private void gatherOffsets(long[] words, int first, int stop) {
    byte[] symbols = this.symbols;
    byte[] target = buffer;
    int last = recent.last;
    int second = recent.second;
    int third = recent.third;
    int position = bitCount;
    // The bits of the byte that is partly filled.
    int pending = target[position >>> 3] & Branchless.lowBits(position & 7);
    for (int i = first; i < stop; i++) {
      int offset = Sequences.offset(words[i]);
      int notLast = Branchless.maskIfDifferent(offset, last);
      int notSecond = Branchless.maskIfDifferent(offset, second) & notLast;
      int isNew = Branchless.maskIfDifferent(offset, third) & notSecond;
      int bits = Chunk.offsetBits(offset) & isNew;
      // Subtracting the two masks gives 0, 1 or 2 for a repeat, and 2 for a new offset.
      symbols[i] = (byte) (((Chunk.offsetSymbol(offset, bits) - 2) & isNew) - notLast - notSecond);
      int filled = position & 7;
      // At most 7 + MAX_OFFSET_BITS bits are pending, which fit in an int.
      pending |=
          (((offset + Chunk.OFFSET_BIAS) >>> Chunk.LOW_OFFSET_BITS) & Branchless.lowBits(bits))
              << filled;
      Words.putInt(target, position >>> 3, pending);
      pending >>>= (filled + bits) & ~7;
      position += bits;
      third = second;
      second = last;
      last = offset;
    }
    recent.set(last, second, third);
    bitCount = position;
  }
}
