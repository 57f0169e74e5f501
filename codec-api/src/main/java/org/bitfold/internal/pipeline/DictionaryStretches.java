package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Source;
import org.bitfold.internal.spi.Sampler;

/**
 * Divides a long block into the stretches that resemble a dictionary and those that do not. The
 * dictionary's codec is weak on other data, so on the whole block its gain could be outweighed.
 */
record DictionaryStretches(Sampler sampler, String dictionarySpec, String baselineSpec) {
  private static final int PIECE = 64 << 10;

  /** Better codes alone seldom take a piece below this share of plain LZ77's size. */
  private static final double RESEMBLES = 0.8;

  /** A block's head and its entry in the index take less than this. */
  private static final int BLOCK_OVERHEAD = 128;

  /**
   * Returns the blocks to make of this one, or none if it is smaller in one piece.
   *
   * @param ownSpec the best chain for the block without the dictionary
   * @param toBeat the size of the block in one piece
   */
  List<Source> thatPay(Source block, String ownSpec, int toBeat) throws IOException {
    List<Source> stretches = block.remaining() > PIECE ? divide(block) : List.of();
    if (stretches.size() < 2) {
      return List.of();
    }
    long size = 0;
    for (Source stretch : stretches) {
      size +=
          BLOCK_OVERHEAD
              + Math.min(sampler.sizeOf(ownSpec, stretch), sampler.sizeOf(dictionarySpec, stretch));
    }
    return size < toBeat ? stretches : List.of();
  }

  private List<Source> divide(Source block) throws IOException {
    List<Source> stretches = new ArrayList<>();
    int start = 0;
    boolean previous = false;
    for (int at = 0; at < block.remaining(); at += PIECE) {
      Source piece = slice(block, at, Math.min(block.remaining(), at + PIECE));
      boolean resembles =
          sampler.sizeOf(dictionarySpec, piece) < RESEMBLES * sampler.sizeOf(baselineSpec, piece);
      if (at > 0 && resembles != previous) {
        stretches.add(slice(block, start, at));
        start = at;
      }
      previous = resembles;
    }
    stretches.add(slice(block, start, block.remaining()));
    return stretches;
  }

  private static Source slice(Source block, int from, int to) {
    return PlannedBlock.part(block, from, to - from);
  }
}
