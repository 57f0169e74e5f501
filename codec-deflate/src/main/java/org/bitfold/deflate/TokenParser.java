package org.bitfold.deflate;

/** Decides which bytes become literals, and which become matches. */
interface TokenParser {
  /** One call of {@link #parse} adds at most this many tokens. */
  int MAX_TOKENS = 17 << 10;

  /**
   * Forgets all earlier data, and prepares for data that starts at index 0 and has at most this
   * size.
   */
  void start(int size);

  /**
   * Adds the tokens for some of the bytes from {@code from} to {@code end}, and returns where they
   * end. Matches may reach back before {@code from}. The array must have {@link
   * org.bitfold.deflate.WindowChains#SLACK} bytes after {@code end}.
   */
  int parse(byte[] bytes, int from, int end, PendingTokens tokens);

  /** Returns the memory that the parser needs for data of this size. */
  long memory(int size);
}
