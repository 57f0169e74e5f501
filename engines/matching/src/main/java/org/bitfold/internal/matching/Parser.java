package org.bitfold.internal.matching;

/** Decides which bytes become matches. */
interface Parser {
  /** The bits of a position or an offset, where it is packed into a word with other fields. */
  int WINDOW_BITS = 26;

  /** The most bytes between two calls of {@link #start}. */
  int MAX_WINDOW = 1 << WINDOW_BITS;

  /** Forgets all earlier input, and sizes the tables for a window. */
  void start(byte[] bytes, int from, int to);

  /** Adds the sequences of the window's next part. Bytes after the last one are literals. */
  void parse(byte[] bytes, int from, int to, Sequences sequences);

  /** Returns the memory that the parser needs for a window of this size. */
  long memory(int size);
}
