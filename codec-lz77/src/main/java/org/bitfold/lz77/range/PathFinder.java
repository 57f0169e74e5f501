package org.bitfold.lz77.range;

import java.io.IOException;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.RangeEncoder;
import org.bitfold.internal.matching.MatchFinder;

/**
 * Chooses tokens as a shortest path: positions are the nodes, and tokens the edges. An edge's price
 * is what the models would charge for it now.
 *
 * <p>It works a piece at a time, and writes each before it starts the next, so that prices follow
 * the models. A piece ends at a node that no edge passes over, since every path goes through that.
 */
final class PathFinder implements Encoder {
  private static final int MAX_PIECE = 4096;

  /** A match this long is taken at once, which bounds the work on repetitive data. */
  private static final int LONG_ENOUGH = PriceList.LENGTHS;

  private static final int NODES = MAX_PIECE + LONG_ENOUGH;

  /** A node's second way is followed only if it costs at most this much more than the first. */
  private static final int MAX_HANDICAP = 8 * Price.BIT;

  /** A match is tried at each length up to this, and then only at its last few. */
  private static final int EVERY_LENGTH = 24;

  private static final int LAST_FEW = 3;

  /** An allowance, in bytes, for object headers and small arrays. */
  private static final int SMALL_OBJECTS = 2048;

  private final TokenCoder tokens = new TokenCoder();
  private final MatchFinder finder = new MatchFinder();
  private final PriceList list = new PriceList();
  private final Ways ways = new Ways(NODES);
  private final int[] path = new int[NODES];

  /** The way from which a match of {@link #LONG_ENOUGH} bytes starts, or -1 if none was found. */
  private int longWay;

  private int longSource;

  static long memory(int blockSize) {
    return MatchFinder.memory(blockSize)
        + TokenCoder.MEMORY
        + PriceList.MEMORY
        + Ways.memory(NODES)
        + Integer.BYTES * NODES
        + SMALL_OBJECTS;
  }

  @Override
  public void encode(Source block, Sink payload) throws IOException {
    RangeEncoder coder = new RangeEncoder(payload);
    tokens.start(block.position());
    finder.start(block.position(), block.limit());
    list.expire();
    for (int at = block.position(); at < block.limit(); ) {
      list.updateIfDue(tokens);
      int way = search(block.array(), at, block.limit());
      at = write(coder, block.array(), at, way, block.limit());
    }
    coder.finish();
  }

  /** Returns the cheapest way through the piece that starts at an index. */
  private int search(byte[] bytes, int first, int end) {
    ways.start(tokens);
    longWay = -1;
    int node = 0;
    do {
      leave(bytes, first + node, node, first + node + Math.min(LONG_ENOUGH, end - first - node));
    } while (longWay < 0 && ++node < Math.min(ways.reached(), MAX_PIECE));
    return longWay < 0 ? Ways.cheapest(node) : longWay;
  }

  /** Returns the index after the piece. */
  private int write(RangeEncoder coder, byte[] bytes, int first, int lastWay, int end)
      throws IOException {
    int count = 0;
    for (int way = lastWay; way > 0; way = ways.parent(way)) {
      path[count++] = way;
    }
    int at = first;
    while (count > 0) {
      int way = path[--count];
      if (tokens.code(coder, bytes, at, ways.source(way), ways.length(way)) > 0) {
        list.countMatch();
      }
      at += ways.length(way);
    }
    if (longWay >= 0) {
      int offset = RangeToken.offset(tokens.recent, 0, longSource);
      int limit = at + Math.min(LengthModel.MAX_EXCESS, end - at);
      at +=
          tokens.code(coder, bytes, at, longSource, MatchFinder.measure(bytes, at, offset, limit));
    }
    return at;
  }

  /** Offers every token that starts at a node and ends by a limit. */
  private void leave(byte[] bytes, int at, int node, int limit) {
    int best = Ways.cheapest(node);
    ways.reach(node + 1);
    int covered = offerWithoutNewOffset(bytes, at, best, limit);
    if (longWay < 0 && ways.prices[best + 1] - ways.prices[best] <= MAX_HANDICAP) {
      offerWithoutNewOffset(bytes, at, best + 1, limit);
    }
    if (longWay < 0) {
      // A new offset is not worth trying on bytes that the latest one matches too.
      offerNewOffsets(bytes, at, best, Math.max(RangeToken.MIN_NEW_LENGTH, covered + 1), limit);
    }
  }

  /** Returns the length of the match at the way's latest offset. */
  private int offerWithoutNewOffset(byte[] bytes, int at, int way, int limit) {
    if (way > 0) {
      ways.settle(way);
    }
    int node = Ways.node(way);
    int history = ways.histories[way];
    int latest = ways.recents[RangeToken.RECENT * way];
    int previous = tokens.back(bytes, at, 1);
    int price =
        ways.prices[way]
            + tokens.kinds.price(RangeToken.LITERAL, history, tokens.phase(at), previous);
    if (ways.couldUse(node + 1, price)) {
      int expected = tokens.back(bytes, at, latest);
      price += tokens.literals.price(bytes[at] & 0xFF, history, previous, expected);
      ways.offer(node + 1, price, way, RangeToken.LITERAL, latest);
    }
    int covered = 0;
    for (int rank = 0; rank < RangeToken.RECENT && longWay < 0; rank++) {
      int offset = ways.recents[RangeToken.RECENT * way + rank];
      if (offset <= tokens.position(at) && bytes[at] == bytes[at - offset]) {
        int length = MatchFinder.measure(bytes, at, offset, limit);
        covered = rank == 0 ? length : covered;
        if (!takeIfLong(way, rank, length)) {
          offerRecent(way, rank, length, tokens.phase(at), previous);
        }
      }
    }
    return covered;
  }

  private void offerRecent(int way, int rank, int longest, int phase, int previous) {
    int node = Ways.node(way);
    int offset = ways.recents[RangeToken.RECENT * way + rank];
    int price = ways.prices[way] + tokens.kinds.price(rank, ways.histories[way], phase, previous);
    ways.reach(node + longest);
    for (int length = 1; length <= longest; length = nextToTry(length, longest)) {
      ways.offer(node + length, price + list.ofRecent(length, phase), way, rank, offset);
    }
  }

  private void offerNewOffsets(byte[] bytes, int at, int way, int shortest, int limit) {
    int last = finder.find(bytes, at, shortest, limit) - 1;
    if (last < 0
        || takeIfLong(way, RangeToken.sourceOf(finder.offset(last)), finder.length(last))) {
      return;
    }
    int node = Ways.node(way);
    int phase = tokens.phase(at);
    int kindPrice =
        tokens.kinds.price(
            RangeToken.RECENT, ways.histories[way], phase, tokens.back(bytes, at, 1));
    ways.reach(node + finder.length(last));
    int length = shortest;
    for (int match = 0; match <= last; match++) {
      int offset = finder.offset(match);
      int coarse = OffsetModel.coarseSymbol(offset);
      int price = ways.prices[way] + kindPrice + tokens.offsets.restPrice(offset);
      for (int longest = finder.length(match);
          length <= longest;
          length = nextToTry(length, longest)) {
        int total = price + list.ofNew(length, phase, coarse);
        ways.offer(node + length, total, way, RangeToken.sourceOf(offset), offset);
      }
    }
  }

  private boolean takeIfLong(int way, int source, int length) {
    if (length == LONG_ENOUGH) {
      longWay = way;
      longSource = source;
    }
    return longWay >= 0;
  }

  private static int nextToTry(int length, int longest) {
    return length < EVERY_LENGTH ? length + 1 : Math.max(length + 1, longest - LAST_FEW);
  }
}
