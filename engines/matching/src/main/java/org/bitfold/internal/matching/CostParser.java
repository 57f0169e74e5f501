package org.bitfold.internal.matching;

import java.util.Arrays;
import java.util.List;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.Branchless;

/**
 * Finds the cheapest way through the bytes, as a shortest path: positions are the nodes, and
 * literals and matches the edges. It works a piece at a time, and learns {@link Prices} from each.
 *
 * <p>An arrival is the cheapest known way to reach a node. It holds that way's total price and its
 * last edge, which is a literal if its length is 1:
 *
 * <pre>
 *  63  62     41 40      26 25       0
 * | 0 |  price  |  length  |  offset  |
 * </pre>
 *
 * With the price on top, the lesser of two arrivals is the cheaper one.
 */
final class CostParser implements Parser {
  /** Even at the top price of 13 bits a literal, a piece's total fits in an arrival's 22 bits. */
  private static final int PIECE_BITS = 14;

  private static final int PIECE = 1 << PIECE_BITS;

  /** A match this long is taken at once, which bounds the work on repetitive data. */
  private static final int LONG_ENOUGH = 128;

  /** The first piece gets this many more passes, since its prices start as a guess. */
  private static final int LEARNING_PASSES = 2;

  private static final int LENGTH_SHIFT = Sequences.OFFSET_BITS;

  /** A match can be as long as a whole piece. */
  private static final int LENGTH_BITS = PIECE_BITS + 1;

  private static final int LENGTH_MASK = (1 << LENGTH_BITS) - 1;
  private static final int PRICE_SHIFT = LENGTH_SHIFT + LENGTH_BITS;

  // A node's state is four ints: the number of literals since a match, then the recent offsets.
  private static final int LAST_OFFSET = 1;
  private static final int SECOND_OFFSET = 2;
  private static final int THIRD_OFFSET = 3;
  private static final int STATE_SIZE = 4;

  /** A node's arrival, its state and its place in the path. */
  private static final int NODE_BYTES = Long.BYTES + STATE_SIZE * Integer.BYTES + Integer.BYTES;

  /** A chunk is not parsed unless more than one position in 2^this starts a repeat. */
  private static final int CHANCE_REPEAT_SHIFT = 12;

  /** A hasty parser skips a node if the next one is already reached for at most this much more. */
  private static final int HASTY_MARGIN = Prices.BIT / 2;

  /** Whether to skip unpromising nodes. That saves a third of the time, and costs 0.5% in size. */
  private final boolean hasty;

  private final Candidates candidates;
  private final Prices prices = new Prices();

  /** By node, its arrival. */
  private long[] arrivals = {};

  /** By node, the state that its arrival leads to. */
  private int[] states = {};

  /** By the number of literals before it and its length: what a match adds to an arrival. */
  private final long[] lengthEdges = new long[(Chunk.ESCAPE + 1) * LONG_ENOUGH];

  private int[] path = {};
  private int base;
  private int end;
  private int chunkStart;
  private boolean learned;

  /** The node where the last long match ended. The nodes inside that match have no state. */
  private int firstWithState;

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
      states = new int[STATE_SIZE * (piece + 1)];
      path = new int[piece + 1];
    }
    Arrays.fill(states, 0, STATE_SIZE, RecentOffsets.INITIAL);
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
      System.arraycopy(states, STATE_SIZE * size, states, 0, STATE_SIZE);
    }
  }

  /**
   * Finds a chunk's candidates. One table goes first, as a scout. If it shows almost no repeats,
   * this skips the other tables and returns false.
   */
  private boolean findCandidates(byte[] bytes, int from, int to) {
    int scout = candidates.tables() / 3;
    candidates.find(scout, bytes, from, to, end);
    int[] offsets = candidates.offsets(scout);
    int repeats = 0;
    int byChance = (to - from) >> CHANCE_REPEAT_SHIFT;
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
    firstWithState = 0;
    for (int node = 0; node < size; ) {
      int step = leave(bytes, start, node, size);
      node += step;
      firstWithState = step > 1 ? node : firstWithState;
      arrive(node);
    }
    int matches = 0;
    for (int node = size; node > 0; node -= length(arrivals[node])) {
      int length = length(arrivals[node]);
      if (length == 1) {
        prices.countLiterals(bytes, start + node - 1, start + node);
      } else {
        int state = STATE_SIZE * (node - length);
        prices.countMatch(
            states[state],
            length,
            Chunk.offsetSymbol(
                offset(arrivals[node]),
                states[state + LAST_OFFSET],
                states[state + SECOND_OFFSET],
                states[state + THIRD_OFFSET]));
        path[matches++] = node;
      }
    }
    prices.update();
    return matches;
  }

  /** Sets a node's state, from the state at the start of its arrival's last edge. */
  private void arrive(int node) {
    int[] states = this.states;
    int length = length(arrivals[node]);
    int to = STATE_SIZE * node;
    int from = to - STATE_SIZE * length;
    if (length == 1) {
      states[to] = states[from] + 1;
      states[to + LAST_OFFSET] = states[from + LAST_OFFSET];
      states[to + SECOND_OFFSET] = states[from + SECOND_OFFSET];
      states[to + THIRD_OFFSET] = states[from + THIRD_OFFSET];
    } else {
      states[to] = 0;
      states[to + LAST_OFFSET] = offset(arrivals[node]);
      states[to + SECOND_OFFSET] = states[from + LAST_OFFSET];
      states[to + THIRD_OFFSET] = states[from + SECOND_OFFSET];
    }
  }

  /** Offers every edge from a node, and returns the distance to the next node to visit. */
  private int leave(byte[] bytes, int start, int node, int size) {
    int at = start + node;
    int price = price(arrivals[node]);
    int run = Math.min(states[STATE_SIZE * node], Chunk.ESCAPE);
    // If a match reaches the next node as cheaply, the matches from there will do about as well.
    boolean unpromising = hasty && price(arrivals[node + 1]) <= price + HASTY_MARGIN;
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
      int offset = states[STATE_SIZE * node + LAST_OFFSET + recent];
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
        int floor = Math.max(at - (node - firstWithState), base + offset);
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
    int run = Math.min(states[STATE_SIZE * node], Chunk.ESCAPE);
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

  /** Keeps the lesser of an arrival and the node's known one, without a branch. */
  private void offer(int node, long arrival) {
    long known = arrivals[node];
    long gain = arrival - known;
    arrivals[node] = known + (gain & Branchless.maskIfNegative(gain));
  }

  private static long arrival(int price, int length, int offset) {
    return ((long) price << PRICE_SHIFT) | ((long) length << LENGTH_SHIFT) | offset;
  }

  private static int price(long arrival) {
    return (int) (arrival >>> PRICE_SHIFT);
  }

  private static int length(long arrival) {
    return (int) (arrival >>> LENGTH_SHIFT) & LENGTH_MASK;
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
