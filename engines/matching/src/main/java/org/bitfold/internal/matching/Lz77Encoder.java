package org.bitfold.internal.matching;

import java.io.IOException;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/** Parses a block chunk by chunk, and writes each chunk's sequences as separate streams. */
public final class Lz77Encoder implements Encoder {
  private final Effort effort;
  private final Sequences sequences = new Sequences();
  private final ChunkStreams streams = new ChunkStreams();
  private Parser parser;

  /**
   * The last window's {@link Matches#fullTableSize}, which decides the sizes of the parser's
   * tables.
   */
  private int windowClass;

  public Lz77Encoder(Effort effort) {
    this.effort = effort;
    this.parser = effort.newParser();
  }

  /** Returns the most bytes that an encoder holds. */
  public static long memory(Effort effort, int blockSize) {
    int chunkSize = Math.min(blockSize, Chunk.MAX_SIZE);
    return effort.newParser().memory(blockSize)
        + Sequences.memory(chunkSize)
        + ChunkStreams.memory(chunkSize);
  }

  /** Writes a valid payload that compresses nothing, so that a stronger codec can follow. */
  public static void encodePlainly(Source block, Sink payload) throws IOException {
    for (int from = block.position(), length; from < block.limit(); from += length) {
      length = Math.min(Chunk.MAX_SIZE, block.limit() - from);
      ChunkStreams.writePlain(block.array(), from, length, payload);
    }
  }

  @Override
  public void encode(Source block, Sink payload) throws IOException {
    byte[] bytes = block.array();
    streams.startBlock();
    for (int from = block.position(), to; from < block.limit(); from = to) {
      if ((from - block.position()) % Parser.MAX_WINDOW == 0) {
        startWindow(bytes, from, from + Math.min(Parser.MAX_WINDOW, block.limit() - from));
      }
      to = from + Math.min(Chunk.MAX_SIZE, block.limit() - from);
      sequences.clear(to - from);
      parser.parse(bytes, from, to, sequences);
      streams.write(bytes, from, to, sequences, payload);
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
}
