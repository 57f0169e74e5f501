package org.bitfold.internal.recognise;

import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;

/** Reads one header. Headers are untrusted: a wrong one can affect only the compressed size. */
@FunctionalInterface
interface HeaderReader {
  /**
   * Reads from the start of the header.
   *
   * @throws CorruptDataException if the bytes end first; it is then called again with more
   */
  Finding read(Source header) throws CorruptDataException;
}
