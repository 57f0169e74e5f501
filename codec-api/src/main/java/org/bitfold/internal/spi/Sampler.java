package org.bitfold.internal.spi;

import java.io.IOException;
import java.util.Optional;
import org.bitfold.codec.Hint;
import org.bitfold.codec.Source;

/** Answers questions about chains, and keeps nothing. */
public interface Sampler {
  /** Returns whether a chain is installed. */
  boolean has(String spec);

  /**
   * Returns the size of a chain's payload. The first stage gets the hint that the bytes carry. A
   * chain that is not installed, or whose output grows too far, has the size of the bytes.
   */
  int sizeOf(String spec, Source bytes) throws IOException;

  /** Returns what a new scanner of the chain's first codec makes of some bytes. */
  Optional<Hint> scan(String spec, Source bytes) throws IOException;
}
