package org.bitfold.internal.recovery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Puts a stream together whose blocks are out of order, repeated, or parted by those of another.
 */
final class Reassembly {
  private Reassembly() {}

  /**
   * Joins pieces of one tag, from a head to a trailer, if the trailer's place shows that they are
   * one stream. Otherwise they are several streams that start alike.
   */
  static Optional<Remains> of(List<Remains> pieces) {
    Remains first = pieces.get(0);
    Remains whole = new Remains(first.tag, first.boundary);
    whole.hasHead = true;
    whole.trailer = pieces.get(pieces.size() - 1).trailer;
    List<Landmark> found = new ArrayList<>();
    for (Remains piece : pieces) {
      found.addAll(piece.landmarks);
      whole.indexByOffset.putAll(piece.indexByOffset);
    }
    Landmark trailer = found.remove(found.size() - 1);
    // The sort is stable, so the head stays first.
    found.sort(Comparator.comparingLong(Landmark::offset));
    found.add(trailer);
    boolean shuffled = false;
    long previousPosition = -1;
    for (Landmark next : found) {
      if (next.offset() >= whole.knownLength()) {
        shuffled |= next.position() < previousPosition;
        previousPosition = next.position();
        whole.landmarks.add(next);
      } else if (next.isSameBlockAs(whole.last())) {
        dropRepeat(whole, next);
      } else {
        return Optional.empty();
      }
    }
    // Repeats alone are also what one cut from a stream into an equal one leaves, so they stay
    // in doubt. Blocks that are out of order as well were moved, and no one cut does that.
    if (shuffled) {
      whole.repeatsAt.clear();
    }
    return whole.isInPlace() ? Optional.of(whole) : Optional.empty();
  }

  private static void dropRepeat(Remains whole, Landmark again) {
    whole.repeatedSize += again.recordEnd() - again.position();
    whole.repeatsAt.remove(again.offset());
    whole.repeatsAt.add(again.end());
    if (again.intact()) {
      whole.landmarks.set(whole.landmarks.size() - 1, again);
    }
  }
}
