package org.bitfold.internal.records.write;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.internal.records.format.Arena;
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

    /** Returns the least top of the arena at which the peer's cells are all still taken. */
    private int end() {
      return Math.max(values.from() + values.count(), earlierRows.from() + earlierRows.count());
    }
  }

  /**
   * Only this many recent lists are searched. More cost time, and related columns tend to be near.
   */
  private static final int MAX_LOOKED_AT = 64;

  /** The most candidates that a search returns. */
  static final int MAX_ABREAST = 24;

  private final List<Peer> numbers = new ArrayList<>();
  private final List<Peer> texts = new ArrayList<>();
  private final FrameOutput out;

  /** A peer is forgotten as soon as the arena frees its cells. */
  Peers(Arena arena, FrameOutput out) {
    this.out = out;
    arena.onRelease(
        top -> {
          forget(numbers, top);
          forget(texts, top);
        });
  }

  private static void forget(List<Peer> peers, int top) {
    while (!peers.isEmpty() && peers.get(peers.size() - 1).end() > top) {
      peers.remove(peers.size() - 1);
    }
  }

  void addNumbers(Peer peer) {
    numbers.add(peer);
  }

  void addTexts(Peer peer) {
    texts.add(peer);
  }

  /** Returns whether two lists have as many rows, give or take a record that was cut. */
  static boolean areAbreast(int count, int other) {
    return Math.abs(count - other) <= 1;
  }

  /**
   * Returns at most so many lists of numbers that have about {@code count} rows, the latest first.
   */
  List<Peer> numbers(int count, int most) {
    return abreast(numbers, count, most);
  }

  /** Returns the lists of texts that have about {@code count} rows, the latest first. */
  List<Peer> texts(int count) {
    return abreast(texts, count, MAX_ABREAST);
  }

  private List<Peer> abreast(List<Peer> peers, int count, int most) {
    List<Peer> found = List.of();
    int last = Math.max(0, peers.size() - MAX_LOOKED_AT);
    for (int i = peers.size() - 1; i >= last && found.size() < most; i--) {
      Peer peer = peers.get(i);
      if (areAbreast(peer.values.count(), count) && out.canReach(peer.number)) {
        found = found.isEmpty() ? new ArrayList<>() : found;
        found.add(peer);
      }
    }
    return found;
  }

  /** Writes a reference to a peer, and has the decoder keep that list. */
  void refer(Peer peer) {
    out.keep(peer.tagPosition, peer.values.count());
    out.writeReference(peer.number);
  }

  /** Writes an operand, whose list is a peer or the list that is being written. */
  void write(Operand operand) {
    if (operand.number() == out.nextNumber() - 1) {
      out.writeReference(operand.number());
    } else {
      int at = numbers.size() - 1;
      while (numbers.get(at).number != operand.number()) {
        at--;
      }
      refer(numbers.get(at));
    }
    out.writeVarint(operand.lag());
  }
}
