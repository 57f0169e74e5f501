package org.bitfold.internal.pipeline;

import java.io.IOException;
import org.bitfold.Settings;
import org.bitfold.internal.format.BlockHead;

/**
 * As many decoding threads as the memory limit allows for the largest block seen so far.
 *
 * @param length the longest block that is allowed for
 * @param memory the most working memory that is allowed for
 */
record DecodingCrew(Settings settings, int length, long memory, Workers<BlockDecoder> workers) {
  /** Returns a crew of the calling thread alone. */
  static DecodingCrew first(Settings settings) {
    return new DecodingCrew(settings, 0, 0, workers(1, settings));
  }

  boolean allowsFor(BlockHead block) throws IOException {
    return block.length() <= length && memoryFor(block) <= memory;
  }

  /** Returns a crew that also allows for this block. This one must have no work in hand. */
  DecodingCrew grownFor(BlockHead block) throws IOException {
    int longest = Math.max(length, block.length());
    long most = Math.max(memory, memoryFor(block));
    int threads = Workers.affordable(settings, longest, most);
    if (threads == workers.threads()) {
      return new DecodingCrew(settings, longest, most, workers);
    }
    workers.stop();
    return new DecodingCrew(settings, longest, most, workers(threads, settings));
  }

  private long memoryFor(BlockHead block) throws IOException {
    return BlockDecoder.workingMemory(block.coding(), settings);
  }

  private static Workers<BlockDecoder> workers(int threads, Settings settings) {
    return new Workers<>(threads, () -> new BlockDecoder(settings));
  }
}
