package org.bitfold.codec;

import java.io.IOException;
import org.bitfold.CorruptDataException;

/**
 * Decodes payloads. Bitfold uses a decoder on one thread at a time, so it need not be thread-safe.
 * It may be reused for many blocks, even after it has thrown.
 */
@FunctionalInterface
public interface Decoder {
  /**
   * Restores one block, by writing exactly {@code block.remaining()} bytes.
   *
   * @param payload what the encoder wrote, which must not be modified
   * @param block where to write
   * @throws CorruptDataException if the payload is invalid
   */
  void decode(Source payload, Sink block) throws IOException;
}
