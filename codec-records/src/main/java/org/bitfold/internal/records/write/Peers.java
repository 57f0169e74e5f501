package org.bitfold.internal.records.write;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Operand;

/** The recently written lists, from which a later list may be predicted. */
final class Peers {
  /**
   * A list that can be referred to.
   *
   * @param stride the stride of its {@link RowSample}
   * @param earlierRows for a list of numbers, by row of its sample: the last row before it with the
   *     same value, or else the row above. Empty if its values seldom repeat
   */
  record Peer(Longs values, int number, int tagPosition, int stride, Longs earlierRows) {
    Operand operand(int lag) {
      return new Operand(values, number, lag);
    }
  }

  /**
   * Only this many recent lists are searched. More cost time, and related columns tend to be near.
   */
  private static final int MAX_LOOKED_AT = 64;

  /** The most candidates that {@link #abreast} returns. */
  private static final int MAX_ABREAST = 24;

  private final List<Peer> peers = new ArrayList<>();
  private final FrameOutput out;

  Peers(FrameOutput out) {
    this.out = out;
  }

  void add(Peer peer) {
    peers.add(peer);
  }

  /** Forgets the peers whose values lie at or past a mark of the arena. */
  void release(int mark) {
    while (!peers.isEmpty() && peers.get(peers.size() - 1).values.from() >= mark) {
      peers.remove(peers.size() - 1);
    }
  }

  /** Returns whether two lists have as many rows, give or take a record that was cut. */
  static boolean areAbreast(int count, int other) {
    return Math.abs(count - other) <= 1;
  }

  /** Returns the peers that have about {@code count} rows, the latest first. */
  List<Peer> abreast(int count) {
    List<Peer> found = List.of();
    int last = Math.max(0, peers.size() - MAX_LOOKED_AT);
    for (int i = peers.size() - 1; i >= last && found.size() < MAX_ABREAST; i--) {
      Peer peer = peers.get(i);
      if (areAbreast(peer.values.count(), count) && out.canReach(peer.number)) {
        found = found.isEmpty() ? new ArrayList<>() : found;
        found.add(peer);
      }
    }
    return found;
  }

  /** Has the decoder keep the list that an operand names, unless that is the list being written. */
  void keep(int number) {
    for (int i = peers.size() - 1; i >= Math.max(0, peers.size() - MAX_LOOKED_AT); i--) {
      if (peers.get(i).number == number) {
        out.keep(peers.get(i).tagPosition, peers.get(i).values.count());
      }
    }
  }
}
