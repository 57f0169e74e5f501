package org.bitfold.codec.insight;

import java.io.IOException;
import java.util.Optional;
import org.bitfold.codec.Source;

/**
 * A codec that can tell, faster than it decodes, that a block holds none of some strings. A {@link
 * org.bitfold.Search} then skips that block. Blocks of other codecs are decoded and scanned.
 */
public interface Searchable {
  /**
   * Returns a new sieve. Bitfold uses it on one thread at a time, for many blocks, and allows it as
   * much memory as a decoder.
   *
   * @param needles what to look for, of which none is empty
   */
  Sieve sieve(Needles needles);

  /** Rules blocks out. */
  @FunctionalInterface
  interface Sieve {
    /**
     * Returns a result only if it is certain that the block holds no needle. In doubt it returns
     * nothing, and the block is decoded.
     *
     * @param payload what the encoder wrote, which must not be modified
     * @param length the length of the block
     * @throws org.bitfold.CorruptDataException if the payload turns out to be invalid
     */
    Optional<RuledOut> sift(Source payload, int length) throws IOException;
  }

  /**
   * What a search must know of a block that it skips. A needle may lie across two blocks, and the
   * more of {@code start} and {@code end} is given, the more often that can be excluded.
   *
   * @param lineFeeds the number of line feeds in the block
   * @param start any number of the block's first bytes; 16, or up to a line feed, is enough
   * @param end any number of its last bytes
   * @param readInPart whether a part of the content was decoded to find this out
   */
  @SuppressWarnings("ArrayRecordComponent") // It is only passed on, and never compared.
  record RuledOut(int lineFeeds, byte[] start, byte[] end, boolean readInPart) {}
}
