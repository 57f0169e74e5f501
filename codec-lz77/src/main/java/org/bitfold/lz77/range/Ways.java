package org.bitfold.lz77.range;

/**
 * The two cheapest known paths, or <i>ways</i>, to each node of a piece. A node is a position.
 *
 * <pre>
 * bits 31..1    0
 *      node     0 for the cheaper way, 1 for the other
 * </pre>
 *
 * <p>The two end in different offsets. The more expensive one may still win, if its offset matches
 * again after a literal or two.
 */
final class Ways {
  static final int UNREACHED = Integer.MAX_VALUE;

  final int[] prices;
  final int[] histories;

  /** For each way, {@link RangeToken#RECENT} offsets. */
  final int[] recents;

  /** The way that each one extends, and the source of the token that extends it. */
  private final int[] parents;

  private final int[] sources;
  private final int[] lastOffsets;
  private int reached;

  Ways(int nodes) {
    prices = new int[2 * nodes];
    histories = new int[2 * nodes];
    recents = new int[2 * nodes * RangeToken.RECENT];
    parents = new int[2 * nodes];
    sources = new int[2 * nodes];
    lastOffsets = new int[2 * nodes];
  }

  static int node(int way) {
    return way >> 1;
  }

  /** Returns the cheaper way to a node. The other one follows it. */
  static int cheapest(int node) {
    return 2 * node;
  }

  static int memory(int nodes) {
    return Integer.BYTES * 2 * nodes * (5 + RangeToken.RECENT);
  }

  /** Starts with one way, which costs nothing and leads to where the coder stands. */
  void start(TokenCoder tokens) {
    reached = 0;
    prices[0] = 0;
    prices[1] = UNREACHED;
    histories[0] = tokens.history();
    System.arraycopy(tokens.recent, 0, recents, 0, RangeToken.RECENT);
  }

  /** Returns the furthest node to which a way may have been offered. */
  int reached() {
    return reached;
  }

  /** Marks all new nodes up to this one as unreached, so that they can take offers. */
  void reach(int node) {
    while (reached < node) {
      reached++;
      prices[2 * reached] = UNREACHED;
      prices[2 * reached + 1] = UNREACHED;
    }
  }

  boolean couldUse(int node, int price) {
    return price < prices[2 * node + 1];
  }

  void offer(int node, int price, int parent, int source, int lastOffset) {
    if (!couldUse(node, price)) {
      return;
    }
    int first = cheapest(node);
    boolean rival = lastOffsets[first] != lastOffset;
    if (price < prices[first]) {
      if (rival) {
        set(first + 1, prices[first], parents[first], sources[first], lastOffsets[first]);
      }
      set(first, price, parent, source, lastOffset);
    } else if (rival) {
      set(first + 1, price, parent, source, lastOffset);
    }
  }

  /** Works out a way's history and recent offsets, once nothing can replace it. */
  void settle(int way) {
    int parent = parents[way];
    for (int rank = 0; rank < RangeToken.RECENT; rank++) {
      recents[RangeToken.RECENT * way + rank] = recents[RangeToken.RECENT * parent + rank];
    }
    if (sources[way] != RangeToken.LITERAL) {
      RangeToken.remember(recents, RangeToken.RECENT * way, sources[way]);
    }
    histories[way] = RangeToken.historyAfter(histories[parent], sources[way], length(way));
  }

  int parent(int way) {
    return parents[way];
  }

  /** Returns the source of a way's last token. */
  int source(int way) {
    return sources[way];
  }

  /** Returns the length of a way's last token. */
  int length(int way) {
    return node(way) - node(parents[way]);
  }

  private void set(int way, int price, int parent, int source, int lastOffset) {
    prices[way] = price;
    parents[way] = parent;
    sources[way] = source;
    lastOffsets[way] = lastOffset;
  }
}
