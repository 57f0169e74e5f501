package org.bitfold.internal.records.read;

import java.io.IOException;

/** A callback for each reference of a list to an earlier one, before that is looked up. */
interface References {
  /** For a frame of {@code records}, which is always read in order and has no parts. */
  References FREE = list -> {};

  void require(int list) throws IOException;
}
