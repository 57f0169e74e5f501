package org.bitfold.internal.recognise;

import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;

/** Reads one header. It is untrusted, and what it says only ever affects the size of the result. */
@FunctionalInterface
interface HeaderReader {
  /**
   * Reads from the start of the header.
   *
   * @throws CorruptDataException if the bytes end first; it is then called again with more
   */
  Finding read(Source header) throws CorruptDataException;
}
