package org.bitfold.internal.spi;

import java.io.IOException;
import java.util.Optional;
import org.bitfold.codec.Hint;
import org.bitfold.codec.Source;

/**
 * One block, for which chains compete. The smallest payload is kept, or else the block is stored.
 */
public interface Contest {
  Source bytes();

  /** Encodes the block, and returns the size of the payload, as {@link Sampler#sizeOf} does. */
  int enter(String spec, Optional<Hint> hint) throws IOException;

  /** Returns the size of the smallest payload so far, or else the block's length. */
  int best();
}
