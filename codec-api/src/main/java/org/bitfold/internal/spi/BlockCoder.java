package org.bitfold.internal.spi;

import java.io.IOException;
import java.util.Optional;
import org.bitfold.codec.Hint;
import org.bitfold.codec.Source;

/**
 * Runs chains for a {@link Cutter.Batch}. The first stage of a chain gets the hint that its input
 * carries. A chain that is not installed, or whose output grows too far, has the input's size.
 */
public interface BlockCoder {
  /** Returns all bytes of the batch. */
  Source bytes();

  /** Returns whether a chain is installed. */
  boolean has(String spec);

  /** Returns the size of a chain's payload for any bytes, and keeps nothing. */
  int trySize(String spec, Source bytes) throws IOException;

  /** Returns what a new scanner of the chain's first codec makes of some bytes. */
  Optional<Hint> scan(String spec, Source bytes) throws IOException;

  /** Starts a block of the batch's next bytes. */
  Block next(int length);

  /** A block under consideration. */
  interface Block {
    Source bytes();

    /** Encodes the block, keeps the payload if it is the smallest so far, and returns its size. */
    int run(String spec, Optional<Hint> hint) throws IOException;

    /** Returns the size of the smallest payload so far, or else the block's length. */
    int best();

    /**
     * Settles on the smallest payload, or stores the block.
     *
     * @param note what the block was found to hold, for the user, or nothing
     */
    void finish(String note) throws IOException;
  }
}
