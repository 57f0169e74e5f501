package org.bitfold.codec;

import java.io.IOException;
import org.bitfold.CorruptDataException;

/** Decodes payloads, for one thread at a time. It is reused, also after a failure. */
@FunctionalInterface
public interface Decoder {
  /**
   * Restores one block, by writing exactly {@code block.remaining()} bytes.
   *
   * @param payload what the encoder wrote, which must be left unchanged
   * @param block where to write
   * @throws CorruptDataException if the payload makes no sense
   */
  void decode(Source payload, Sink block) throws IOException;
}
