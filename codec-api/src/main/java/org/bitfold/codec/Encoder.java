package org.bitfold.codec;

import java.io.IOException;

/** Encodes blocks, for one thread at a time. It is reused, also after a failure. */
@FunctionalInterface
public interface Encoder {
  /**
   * Appends the payload for one block, which may be empty. The payload must depend on the block and
   * the options alone. It may be larger than the block: the container then stores the block as is.
   *
   * @param block the bytes to encode, which must be left unchanged
   * @param payload where to write
   */
  void encode(Source block, Sink payload) throws IOException;
}
