package org.bitfold.internal.matching;

import java.util.Arrays;
import java.util.List;
import org.bitfold.codec.Words;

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

  /** Whether to pass over nodes that promise little, which saves a third of the time for 0.5%. */
  private final boolean hasty;

  private final Candidates candidates;
  private final Prices prices = new Prices();

  /** The cheapest way to each node: its price above its last edge's length (1: literal), offset. */
  private long[] arrivals = {};

  /** Four values a node, for that way: the literals since a match, and the recent offsets. */
  private int[] states = {};

  /** By the number of literals before it and its length: what a match adds to an arrival. */
  private final long[] lengthEdges = new long[(Chunk.ESCAPE + 1) * LONG_ENOUGH];

  private int[] path = {};
  private int base;
  private int end;
  private int chunkStart;
  private boolean learned;

  /** From this node on, none was jumped over, so each has its arrival and its states. */
  private int firstLeft;

  /** For each table, the last match that was offered: its offset, its end node, and its price. */
  private final int[] offeredOffsets;

  private final int[] offeredEnds;
  private final int[] offeredPrices;

  CostParser(boolean hasty, List<Candidates.Table> tables) {
    this.hasty = hasty;
    candidates = new Candidates(tables, Chunk.MAX_SIZE);
    offeredOffsets = new int[tables.size()];
    offeredEnds = new int[tables.size()];
    offeredPrices = new int[tables.size()];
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
    end = to;
    learned = false;
  }

  @Override
  public void parse(byte[] bytes, int from, int to, Sequences sequences) {
    if (!findCandidates(bytes, from, to)) {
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

  /** Looks a chunk up, and returns false, early, if it repeats next to nothing. */
  private boolean findCandidates(byte[] bytes, int from, int to) {
    int scout = candidates.tables() / 3;
    candidates.find(scout, bytes, from, to, end);
    int[] offsets = candidates.offsets(scout);
    int repeats = 0;
    int byChance = (to - from) >> 12;
    for (int at = from; at < to && repeats <= byChance; at++) {
      int offset = offsets[at - from];
      repeats +=
          offset != 0
                  && offset <= at - base
                  && Words.getInt(bytes, at) == Words.getInt(bytes, at - offset)
              ? 1
              : 0;
    }
    for (int table = 0; table < candidates.tables() && repeats > byChance; table++) {
      if (table != scout) {
        candidates.find(table, bytes, from, to, end);
      }
    }
    return repeats > byChance;
  }

  /** Lists the ends of the best path's matches, last first, and returns their number. */
  private int findPath(byte[] bytes, int start, int size) {
    Arrays.fill(arrivals, 1, size + 1, Long.MAX_VALUE);
    arrivals[0] = 0;
    Arrays.fill(offeredEnds, 0);
    priceLengths();
    firstLeft = 0;
    for (int node = 0; node < size; ) {
      int step = leave(bytes, start, node, size);
      node += step;
      firstLeft = step > 1 ? node : firstLeft;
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
    int price = price(arrivals[node]);
    int run = Math.min(states[4 * node], Chunk.ESCAPE);
    // If a match reaches the next node as cheaply, the matches from there will do about as well.
    boolean unpromising = hasty && price(arrivals[node + 1]) <= price + Prices.BIT / 2;
    int literalPrice =
        prices.literal[bytes[at] & 0xFF]
            + prices.run[Math.min(run + 1, Chunk.ESCAPE)]
            - prices.run[run];
    offer(node + 1, arrival(Math.max(0, price + literalPrice), 1, 0));
    if (unpromising || node == size - 1) {
      return 1;
    }
    int longest = offerRecent(bytes, at, node, start + size, price + prices.run[0], run);
    if (longest < LONG_ENOUGH) {
      longest = offerCandidates(bytes, at, node, start + size, price, longest);
    }
    return longest < LONG_ENOUGH ? 1 : longest;
  }

  /** Returns the length of the longest match at a recent offset, or else 1. */
  private int offerRecent(byte[] bytes, int at, int node, int limit, int price, int run) {
    int longest = Chunk.MIN_MATCH - 1;
    // Right after a match, its own offset was offered already as a longer match.
    for (int recent = run == 0 && node > 0 ? 1 : 0; recent < Chunk.RECENT; recent++) {
      int offset = states[4 * node + 1 + recent];
      if (offset <= at - base
          && ((bytes[at] ^ bytes[at - offset]) | (bytes[at + 1] ^ bytes[at + 1 - offset])) == 0) {
        int length = Matches.length(bytes, at - offset, at, limit);
        offerLengths(node, longest + 1, length, offset, price + prices.offset[recent], run);
        longest = Math.max(longest, length);
      }
    }
    return longest;
  }

  private int offerCandidates(byte[] bytes, int at, int node, int limit, int price, int toBeat) {
    int longest = toBeat;
    int tried = 0;
    for (int table = 0; table < candidates.tables() && longest < LONG_ENOUGH; table++) {
      int offset = candidates.offsets(table)[at - chunkStart];
      if (offset == tried || offset == 0 || offset > at - base) {
        continue;
      }
      tried = offset;
      // The rest of a match that was offered from a cheaper node cannot be a better way.
      if (offset == offeredOffsets[table]
          && node < offeredEnds[table]
          && price >= offeredPrices[table]) {
        longest = Math.max(longest, Math.min(LONG_ENOUGH - 1, offeredEnds[table] - node));
        continue;
      }
      int length = Matches.length(bytes, at - offset, at, limit);
      offeredOffsets[table] = offset;
      offeredEnds[table] = node + length;
      offeredPrices[table] = price;
      if (length >= longest && length > 1) {
        // A table may have lost the match's start, or the start's node may have been passed over.
        int floor = Math.max(at - (node - firstLeft), base + offset);
        int before = at - Matches.start(bytes, at, offset, floor);
        offerCandidate(
            node - before, before > 0 ? before + 1 : longest + 1, before + length, offset);
        longest = length;
      }
    }
    return longest;
  }

  private void offerCandidate(int node, int shortest, int longest, int offset) {
    int price = price(arrivals[node]) + prices.run[0] + prices.offset[Chunk.offsetSymbol(offset)];
    int run = Math.min(states[4 * node], Chunk.ESCAPE);
    offerLengths(node, shortest, longest, offset, price, run);
  }

  private void offerLengths(int node, int shortest, int longest, int offset, int price, int run) {
    if (longest >= LONG_ENOUGH) {
      offer(node + longest, arrival(price + prices.ofLength(run, longest), longest, offset));
      return;
    }
    long start = arrival(price, 0, offset);
    for (int length = shortest; length <= longest; length++) {
      offer(node + length, start + lengthEdges[run * LONG_ENOUGH + length]);
    }
  }

  private void priceLengths() {
    for (int run = 0; run <= Chunk.ESCAPE; run++) {
      for (int length = Chunk.MIN_MATCH; length < LONG_ENOUGH; length++) {
        lengthEdges[run * LONG_ENOUGH + length] = arrival(prices.ofLength(run, length), length, 0);
      }
    }
  }

  /** With the price in the top bits, the lesser word is the cheaper way, and needs no branch. */
  private void offer(int node, long arrival) {
    long known = arrivals[node];
    long gain = arrival - known;
    arrivals[node] = known + (gain & (gain >> 63));
  }

  private static long arrival(int price, int length, int offset) {
    return ((long) price << 41) | ((long) length << 26) | offset;
  }

  private static int price(long arrival) {
    return (int) (arrival >>> 41);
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
    return candidates.memory(size)
        + 2L * NODE_BYTES * (Math.min(PIECE, size) + 1)
        + (long) Long.BYTES * lengthEdges.length
        + Prices.MEMORY;
  }
}
