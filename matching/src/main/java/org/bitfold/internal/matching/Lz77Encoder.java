package org.bitfold.internal.matching;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.PrefixEncoder;
import org.bitfold.internal.entropy.SinkMemory;

/** Has a block parsed chunk by chunk, and writes each chunk's sequences as separate streams. */
public final class Lz77Encoder implements Encoder {
  /** Literals are copied two words at a time, and bits stored a word at a time. */
  private static final int SLACK = 16;

  /** No byte of the extra lengths stands for fewer bytes of a chunk than this. */
  private static final int BYTES_PER_EXTRA = Chunk.ESCAPE;

  private final Effort effort;
  private final Sequences sequences = new Sequences();
  private final PrefixEncoder prefix = PrefixEncoder.huffman();
  private final int[] recent = new int[Chunk.RECENT];
  private final Sink extras = Sink.growing();
  private Parser parser;

  /** The size of the table that the last window would fill. The parser's tables follow from it. */
  private int windowClass;

  /** A chunk's literals and, once those are written, its offsets' plain bits. */
  private byte[] buffer = {};

  private byte[] symbols = {};

  public Lz77Encoder(Effort effort) {
    this.effort = effort;
    this.parser = effort.newParser();
  }

  /** Returns the most bytes that an encoder holds. */
  public static long memory(Effort effort, int blockSize) {
    int chunkSize = Math.min(blockSize, Chunk.MAX_SIZE);
    long extras = SinkMemory.upTo(chunkSize) / BYTES_PER_EXTRA;
    return effort.newParser().memory(blockSize)
        + Sequences.memory(chunkSize)
        + bufferSize(chunkSize)
        + maxSequences(chunkSize)
        + extras
        + PrefixEncoder.MEMORY;
  }

  private static int maxSequences(int chunkSize) {
    return chunkSize / Chunk.MIN_MATCH + 1;
  }

  private static int bufferSize(int chunkSize) {
    return Math.max(chunkSize, Chunk.MAX_OFFSET_BYTES * maxSequences(chunkSize)) + SLACK;
  }

  @Override
  public void encode(Source block, Sink payload) throws IOException {
    byte[] bytes = block.array();
    Arrays.fill(recent, 1);
    for (int from = block.position(), to; from < block.limit(); from = to) {
      if ((from - block.position()) % Parser.MAX_WINDOW == 0) {
        startWindow(bytes, from, from + Math.min(Parser.MAX_WINDOW, block.limit() - from));
      }
      to = from + Math.min(Chunk.MAX_SIZE, block.limit() - from);
      sequences.clear(to - from);
      parser.parse(bytes, from, to, sequences);
      writeChunk(bytes, from, to, payload);
    }
  }

  private void startWindow(byte[] bytes, int from, int to) {
    int lastClass = windowClass;
    windowClass = Matches.fullTableSize(to - from);
    if (lastClass != 0 && lastClass != windowClass) {
      // A new parser has no tables yet, so the heap need not hold the old beside the new.
      parser = effort.newParser();
    }
    parser.start(bytes, from, to);
  }

  private void writeChunk(byte[] bytes, int from, int to, Sink out) throws IOException {
    int count = sequences.count();
    if (buffer.length < bufferSize(to - from) || symbols.length < maxSequences(to - from)) {
      // Lets go of the old arrays first, so that the heap need not hold both.
      buffer = new byte[0];
      symbols = new byte[0];
      buffer = new byte[bufferSize(to - from)];
      symbols = new byte[maxSequences(to - from)];
    }
    extras.clear();
    int literalCount = gatherLiteralsAndTokens(bytes, from, to);
    out.writeVarint(literalCount);
    out.writeVarint(count);
    out.writeVarint(extras.size());
    prefix.encode(buffer, 0, literalCount, out);
    prefix.encode(symbols, 0, count, out);
    prefix.encode(extras.written(), out);
    int bitsSize = gatherOffsets();
    prefix.encode(symbols, 0, count, out);
    out.writeVarint(bitsSize);
    out.write(buffer, 0, bitsSize);
  }

  private int gatherLiteralsAndTokens(byte[] bytes, int from, int to) throws IOException {
    long[] words = sequences.words();
    byte[] literals = buffer;
    byte[] tokens = symbols;
    int at = from;
    int gathered = 0;
    for (int i = 0, count = sequences.count(); i < count; i++) {
      int run = Sequences.literals(words[i]);
      int length = Sequences.length(words[i]);
      if (run < Chunk.ESCAPE && at <= to - SLACK) {
        Words.putLong(literals, gathered, Words.getLong(bytes, at));
        Words.putLong(literals, gathered + 8, Words.getLong(bytes, at + 8));
      } else {
        System.arraycopy(bytes, at, literals, gathered, run);
        writeExtra(run - Chunk.ESCAPE);
      }
      writeExtra(length - Chunk.MIN_MATCH - Chunk.ESCAPE);
      tokens[i] = (byte) Chunk.token(run, length);
      gathered += run;
      at += run + length;
    }
    System.arraycopy(bytes, at, literals, gathered, to - at);
    return gathered + to - at;
  }

  private void writeExtra(int extra) throws IOException {
    if (extra >= Chunk.LONG_EXTRA) {
      extras.writeInt(Chunk.LONG_EXTRA | ((extra - Chunk.LONG_EXTRA) << 8));
    } else if (extra >= 0) {
      extras.writeByte(extra);
    }
  }

  /** Returns the size of the plain bits. Masks stand in for branches that would be guesswork. */
  private int gatherOffsets() {
    long[] words = sequences.words();
    byte[] symbols = this.symbols;
    byte[] target = buffer;
    int last = recent[0];
    int second = recent[1];
    int third = recent[2];
    long pending = 0;
    int pendingBits = 0;
    int out = 0;
    for (int i = 0, count = sequences.count(); i < count; i++) {
      int offset = Sequences.offset(words[i]);
      int notLast = -(offset ^ last) >> 31;
      int notSecond = (-(offset ^ second) >> 31) & notLast;
      int isNew = (-(offset ^ third) >> 31) & notSecond;
      symbols[i] = (byte) (((Chunk.offsetSymbol(offset) - 2) & isNew) - notLast - notSecond);
      int bits = Chunk.offsetBits(offset) & isNew;
      pending |= (long) (((offset + 7) >>> 3) & ((1 << bits) - 1)) << pendingBits;
      pendingBits += bits;
      Words.putLong(target, out, pending);
      out += pendingBits >>> 3;
      pending >>>= pendingBits & ~7;
      pendingBits &= 7;
      third = second;
      second = last;
      last = offset;
    }
    recent[0] = last;
    recent[1] = second;
    recent[2] = third;
    return out + (pendingBits + 7) / 8;
  }
}
