package org.bitfold.codec;

import java.io.IOException;

/**
 * Sees the blocks of one stream in order, before they are encoded in parallel.
 *
 * <p>This is how a codec learns an image's width in the first block and still knows it in the
 * ninth. Only a chain's first stage gets a scanner. It runs on the writing thread, so keep it
 * quick, and repeat in the payload whatever decoding needs.
 */
@FunctionalInterface
public interface BlockScanner {
  /**
   * Returns what the encoder should know about this block, which it reads by {@link Source#hint}.
   */
  Hint scan(Source block) throws IOException;
}
