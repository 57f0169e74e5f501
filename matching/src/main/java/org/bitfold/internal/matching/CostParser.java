package org.bitfold.internal.matching;

import java.util.Arrays;

/**
 * Finds the cheapest way through the bytes, as a shortest path: positions are the nodes, and
 * literals and matches the edges. It works a piece at a time, and learns {@link Prices} from each.
 */
final class CostParser implements Parser {
  /** Even at the top price of 13 bits a literal, a piece's total fits in an arrival's 22 bits. */
  private static final int PIECE = 1 << 14;

  /** A match this long is taken at once, which bounds the work on repetitive data. */
  private static final int LONG_ENOUGH = 128;

  private static final int LEARNING_PASSES = 2;

  /** A node's arrival, its four states and its place in the path. */
  private static final int NODE_BYTES = Long.BYTES + 4 * Integer.BYTES + Integer.BYTES;

  private final Candidates candidates;
  private final Prices prices = new Prices();

  /** The cheapest way to each node: its price above its last edge's length (1: literal), offset. */
  private long[] arrivals = {};

  /** Four values a node, for that way: the literals since a match, and the recent offsets. */
  private int[] states = {};

  private int[] path = {};
  private int base;
  private int chunkStart;
  private boolean learned;

  @SuppressWarnings("UnusedVariable") // Only storing it keeps the reads from being dropped.
  private int prefetched;

  CostParser(int... hashedLengths) {
    candidates = new Candidates(hashedLengths);
  }

  @Override
  public void start(byte[] bytes, int from, int to) {
    int piece = Math.min(PIECE, to - from);
    candidates.start(from, to);
    if (arrivals.length <= piece) {
      arrivals = new long[piece + 1];
      states = new int[4 * (piece + 1)];
      path = new int[piece + 1];
    }
    Arrays.fill(states, 0, 4, 1);
    base = from;
    learned = false;
  }

  @Override
  public void parse(byte[] bytes, int from, int to, Sequences sequences) {
    if (!candidates.find(bytes, from, to)) {
      return;
    }
    chunkStart = from;
    int anchor = from;
    for (int start = from; start < to; start += PIECE) {
      int size = Math.min(PIECE, to - start);
      states[0] = start - anchor;

      if (!learned) {
        prices.guess(bytes, start, start + size);
        for (int pass = 0; pass < LEARNING_PASSES; pass++) {
          findPath(bytes, start, size);
        }
        learned = true;
      }
      for (int i = findPath(bytes, start, size) - 1; i >= 0; i--) {
        long arrival = arrivals[path[i]];
        int matchStart = start + path[i] - length(arrival);
        sequences.addOrJoin(matchStart - anchor, length(arrival), offset(arrival));
        anchor = start + path[i];
      }
      System.arraycopy(states, 4 * size, states, 0, 4);
    }
  }

  /** Lists the ends of the best path's matches, last first, and returns their number. */
  private int findPath(byte[] bytes, int start, int size) {
    Arrays.fill(arrivals, 1, size + 1, Long.MAX_VALUE);
    arrivals[0] = 0;
    for (int node = 0, cached = 0; node < size; ) {
      if (node >= cached) {
        cached = Math.min(size, node + LONG_ENOUGH);
        prefetched += candidates.prefetch(bytes, chunkStart, start + node, start + cached);
      }
      node += leave(bytes, start, node, size);
      arrive(node);
    }
    int matches = 0;
    for (int node = size; node > 0; node -= length(arrivals[node])) {
      int length = length(arrivals[node]);
      if (length == 1) {
        prices.countLiterals(bytes, start + node - 1, start + node);
      } else {
        int state = 4 * (node - length);
        prices.countMatch(
            states[state],
            length,
            Chunk.offsetSymbol(
                offset(arrivals[node]), states[state + 1], states[state + 2], states[state + 3]));
        path[matches++] = node;
      }
    }
    prices.update();
    return matches;
  }

  private void arrive(int node) {
    int[] states = this.states;
    int length = length(arrivals[node]);
    int to = 4 * node;
    int from = to - 4 * length;
    if (length == 1) {
      states[to] = states[from] + 1;
      states[to + 1] = states[from + 1];
      states[to + 2] = states[from + 2];
      states[to + 3] = states[from + 3];
    } else {
      states[to] = 0;
      states[to + 1] = offset(arrivals[node]);
      states[to + 2] = states[from + 1];
      states[to + 3] = states[from + 2];
    }
  }

  /** Offers every edge from a node, and returns how far on the next node to leave is. */
  private int leave(byte[] bytes, int start, int node, int size) {
    int at = start + node;
    int price = (int) (arrivals[node] >>> 41);
    int run = Math.min(states[4 * node], Chunk.ESCAPE);
    int literalPrice =
        prices.literal[bytes[at] & 0xFF]
            + prices.run[Math.min(run + 1, Chunk.ESCAPE)]
            - prices.run[run];
    offer(node, 1, 0, Math.max(0, price + literalPrice));
    price += prices.run[0];
    int longest = Chunk.MIN_MATCH - 1;
    for (int recent = 0; recent < Chunk.RECENT; recent++) {
      int offset = states[4 * node + 1 + recent];
      int length = offset > at - base ? 0 : Matches.length(bytes, at - offset, at, start + size);
      if (length > longest) {
        if (offerLengths(node, longest + 1, length, offset, price + prices.offset[recent], run)) {
          return length;
        }
        longest = length;
      }
    }
    int tried = 0;
    for (int table = 0; table < candidates.tables(); table++) {
      int offset = candidates.offset(table, at - chunkStart);
      if (offset != tried && offset != 0) {
        tried = offset;
        int length = Matches.length(bytes, at - offset, at, start + size);
        if (length > longest) {
          if (offerLengths(
              node,
              longest + 1,
              length,
              offset,
              price + prices.offset[Chunk.offsetSymbol(offset)],
              run)) {
            return length;
          }
          longest = length;
        }
      }
    }
    return 1;
  }

  /** Returns whether the match is long enough to take without looking further. */
  private boolean offerLengths(
      int node, int shortest, int longest, int offset, int price, int run) {
    boolean taken = longest >= LONG_ENOUGH;
    for (int length = taken ? longest : shortest; length <= longest; length++) {
      int extra = length - Chunk.MIN_MATCH - Chunk.ESCAPE;
      offer(
          node,
          length,
          offset,
          price
              + prices.token[Chunk.token(run, length)]
              + (extra < 0 ? 0 : prices.extra[Math.min(extra, Chunk.LONG_EXTRA)]));
    }
    return taken;
  }

  /** With the price in the top bits, the lesser word is the cheaper way, and needs no branch. */
  private void offer(int node, int length, int offset, int price) {
    long known = arrivals[node + length];
    long gain = (((long) price << 41) | ((long) length << 26) | offset) - known;
    arrivals[node + length] = known + (gain & (gain >> 63));
  }

  private static int length(long arrival) {
    return (int) (arrival >>> 26) & (2 * PIECE - 1);
  }

  private static int offset(long arrival) {
    return Sequences.offset(arrival);
  }

  @Override
  public long memory(int size) {
    // The nodes count twice, since the old ones are still held while more are allocated.
    return candidates.memory(size) + 2L * NODE_BYTES * (Math.min(PIECE, size) + 1) + Prices.MEMORY;
  }
}
