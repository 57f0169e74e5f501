package org.bitfold.internal.matching;

/** Decides which bytes become matches. */
interface Parser {
  /** The most bytes between two calls of {@link #start}, so that a position fits in 26 bits. */
  int MAX_WINDOW = 1 << 26;

  /** Forgets all, and sizes the tables for a window. */
  void start(byte[] bytes, int from, int to);

  /** Adds the sequences of the window's next part. Bytes after the last one are literals. */
  void parse(byte[] bytes, int from, int to, Sequences sequences);

  /** Returns the bytes held for windows of a size. */
  long memory(int size);
}
