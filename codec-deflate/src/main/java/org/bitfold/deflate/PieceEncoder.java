package org.bitfold.deflate;

/** Turns bytes into deflate blocks: parse them into tokens, split those into blocks, write each. */
final class PieceEncoder {
  /** Tokens are split and written once there are this many, which bounds their memory. */
  private static final int BATCH = 1 << 16;

  /** An allowance of memory for the codes, the prices and the tables that build them. */
  private static final int SMALL_TABLES = 112 << 10;

  private final TokenParser parser;
  private final BlockSplitter splitter;
  private final PendingTokens tokens = new PendingTokens();
  private final BlockWriter writer = new BlockWriter();

  PieceEncoder(Level level) {
    parser = level.newParser();
    splitter = new BlockSplitter(level.grain());
  }

  /**
   * Forgets all earlier data, and prepares for data that starts at index 0 and has at most this
   * size.
   */
  void start(int size) {
    parser.start(size);
    tokens.clear(mostTokens(size));
  }

  /**
   * Encodes the next bytes, whose matches may reach back before {@code from}. The result is whole
   * bytes, so that results can be joined.
   *
   * @param last whether the stream ends here
   */
  void encode(byte[] bytes, int from, int to, boolean last, BitOutput out) {
    int sizeBefore = out.size();
    out.reserve(mostBytes(to - from));
    int at = from;
    do {
      int start = at;
      tokens.count = 0;
      while (at < to && tokens.count < BATCH) {
        at = parser.parse(bytes, at, to, tokens);
      }
      writeBlocks(bytes, start, last && at == to, out);
    } while (at < to);
    if (last) {
      out.align();
    } else {
      // An empty stored block is the format's way to reach a whole byte.
      BlockWriter.writeStored(bytes, to, 0, false, out);
    }
    assert out.size() - sizeBefore <= mostBytes(to - from);
  }

  private void writeBlocks(byte[] bytes, int from, boolean last, BitOutput out) {
    int blocks = splitter.split(tokens);
    int at = from;
    int first = 0;
    for (int block = 0; block < blocks; block++) {
      SymbolCounts counts = splitter.counts(block);
      writer.write(bytes, at, tokens.array, first, counts, last && block == blocks - 1, out);
      at += counts.bytes;
      first += counts.tokens;
    }
  }

  /**
   * Returns the most bytes that encoding can give. No block is larger than its stored form, which
   * adds at most 6 bytes to a grain of 512 tokens or more. That is less than one byte in 64. The 16
   * cover a short last block and the empty block after it.
   */
  static int mostBytes(int size) {
    return size + size / 64 + 16;
  }

  private static int mostTokens(int size) {
    return Math.min(size, BATCH + TokenParser.MAX_TOKENS);
  }

  /** Returns the memory that the encoder needs for data of this size. */
  long memory(int size) {
    return SMALL_TABLES
        + parser.memory(size)
        + splitter.memory(mostTokens(size))
        + (long) Integer.BYTES * mostTokens(size);
  }
}
