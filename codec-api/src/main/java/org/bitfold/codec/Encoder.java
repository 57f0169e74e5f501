package org.bitfold.codec;

import java.io.IOException;

/**
 * Encodes blocks. Bitfold uses an encoder on one thread at a time, so it need not be thread-safe.
 * It may be reused for many blocks, even after it has thrown.
 */
@FunctionalInterface
public interface Encoder {
  /**
   * Appends the payload for one block. The block may be empty. The payload must depend only on the
   * block and the options. It may be larger than the block, in which case Bitfold stores the block
   * uncompressed.
   *
   * @param block the bytes to encode, which must not be modified
   * @param payload where to write
   * @throws IOException if the sink is full; let that exception propagate
   */
  void encode(Source block, Sink payload) throws IOException;
}
