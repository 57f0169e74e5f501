package org.bitfold.predictive.layout;

import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;
import org.jspecify.annotations.Nullable;

/** Reads one header. It is untrusted, and what it says only ever affects the size of the result. */
@FunctionalInterface
interface HeaderReader {
  /**
   * What a header said.
   *
   * @param note what was recognised or why not, or empty if this header does not tell
   * @param region the samples that it announces, if any
   * @param next the reader for the header at {@code nextOffset}, or null if none can follow
   */
  record Finding(
      String note, @Nullable Region region, long nextOffset, @Nullable HeaderReader next) {
    static Finding none(String reason) {
      return new Finding(reason, null, 0, null);
    }
  }

  /**
   * Reads from the start of the header.
   *
   * @throws CorruptDataException if the bytes end first; it is then called again with more
   */
  Finding read(Source header) throws CorruptDataException;
}
