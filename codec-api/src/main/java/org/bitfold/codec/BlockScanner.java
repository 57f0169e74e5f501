package org.bitfold.codec;

import java.io.IOException;

/**
 * Examines the blocks of one stream in order, before they are encoded in parallel.
 *
 * <p>For example, a scanner can read an image's width from the header in the first block, and pass
 * it to the encoder of the ninth. A decoder gets no such help, so the encoder must put all that
 * decoding needs into each payload.
 *
 * <p>Bitfold uses a scanner only for the first codec of a chain. It calls the scanner on the thread
 * that writes to the stream, so a scanner need not be thread-safe, but should be fast.
 */
@FunctionalInterface
public interface BlockScanner {
  /**
   * Returns what the encoder should know about this block. The encoder gets it from {@link
   * Source#hint}.
   *
   * @param block the bytes of the block, which must not be modified
   * @throws IOException if scanning fails, which makes the stream fail
   */
  Hint scan(Source block) throws IOException;
}
