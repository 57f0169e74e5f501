package org.bitfold.internal.spi;

import java.io.IOException;
import java.util.List;
import org.bitfold.codec.Source;

/**
 * Decides where the blocks of one stream end. It sees the stream in order, on the writing thread,
 * so it leaves all that it can to the batches, which run in parallel.
 */
public interface Cutter {
  /** Bytes that one thread makes one or more blocks of. */
  interface Batch {
    int length();

    /** Returns blocks that cover the batch's bytes, in order. */
    List<Block> cut(Source bytes, Sampler sampler) throws IOException;
  }

  /** A stretch of a batch that is to be one block. */
  interface Block {
    int length();

    /** Enters the chains that suit the block. Returns what it holds, for the user, or nothing. */
    String choose(Contest contest, Sampler sampler) throws IOException;
  }

  /**
   * Takes the next batch from the start of a window.
   *
   * @param window the bytes after the last batch
   * @param whole whether the batch must take all of them. If not, the window has the block size,
   *     and what the batch leaves starts the next one
   */
  Batch next(Source window, boolean whole) throws IOException;
}
