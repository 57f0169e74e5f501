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
  private final Parsers parsers = new Parsers();

  public Lz77Encoder(Effort effort) {
    this.effort = effort;
  }

  /** Returns the most bytes that an encoder holds, if it is used at all of these efforts. */
  public static long memory(int blockSize, Effort... efforts) {
    int chunkSize = Math.min(blockSize, Chunk.MAX_SIZE);
    return Parsers.memory(blockSize, efforts)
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
    encode(block, payload, effort);
  }

  /** Encodes a block at another effort than the encoder's own. */
  public void encode(Source block, Sink payload, Effort chosen) throws IOException {
    streams.startBlock();
    for (int from = block.position(), to; from < block.limit(); from = to) {
      to = from + Math.min(Parser.MAX_WINDOW, block.limit() - from);
      encodeWindow(block.array(), from, to, parsers.get(chosen, to - from), payload);
    }
  }

  private void encodeWindow(byte[] bytes, int start, int end, Parser parser, Sink payload)
      throws IOException {
    parser.start(bytes, start, end);
    for (int from = start, to; from < end; from = to) {
      to = from + Math.min(Chunk.MAX_SIZE, end - from);
      sequences.clear(to - from);
      parser.parse(bytes, from, to, sequences);
      streams.write(bytes, from, to, sequences, payload);
    }
  }
}
