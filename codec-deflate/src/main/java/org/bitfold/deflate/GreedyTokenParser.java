package org.bitfold.deflate;

import static org.bitfold.deflate.Alphabet.MAX_MATCH;
import static org.bitfold.deflate.WindowChains.WINDOW;
import static org.bitfold.deflate.WindowChains.link;
import static org.bitfold.deflate.WindowChains.matchLength;

/** The fastest parser. It takes the match at the nearest place that starts with the same bytes. */
final class GreedyTokenParser implements TokenParser {
  /** The bytes that are hashed, and so the shortest match that is taken. */
  private static final int SPAN = 5;

  private static final int TABLE_BITS = 15;

  /** The positions that one call of {@link #parse} covers. */
  private static final int STEP = 1 << 11;

  private final WindowChains chains = new WindowChains(TABLE_BITS, SPAN);

  @Override
  public void start(int size) {
    chains.start(size);
  }

  @Override
  public int parse(byte[] bytes, int from, int end, PendingTokens tokens) {
    int stop = Math.min(end, from + STEP);
    chains.extend(0, bytes, stop, end);
    int[] links = chains.links(0);
    int[] out = tokens.array;
    int count = tokens.count;
    int at = from;
    while (at < stop) {
      int distance = link(links, at);
      int length =
          distance > Math.min(at, WINDOW)
              ? 0
              : matchLength(bytes, at, distance, Math.min(MAX_MATCH, end - at));
      if (length < SPAN) {
        out[count++] = Token.literal(bytes[at++]);
      } else {
        out[count++] = Token.match(length, distance);
        at += length;
      }
    }
    tokens.count = count;
    return at;
  }

  @Override
  public long memory(int size) {
    return chains.memory(size);
  }
}
