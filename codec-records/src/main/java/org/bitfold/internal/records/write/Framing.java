package org.bitfold.internal.records.write;

import java.io.IOException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/** Puts frames into a payload, in the layout of one dialect. */
interface Framing {
  /** Writes a frame of text that was not split. */
  void writeText(Source text, Sink payload) throws IOException;

  /** Writes a frame of columns, and returns the bytes that its pool has taken. */
  int writeColumns(CodedFrame frame, Sink payload) throws IOException;
}
