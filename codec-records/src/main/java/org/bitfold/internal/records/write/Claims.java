package org.bitfold.internal.records.write;

import org.bitfold.internal.entropy.Branchless;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.Room;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.format.Tag;

/**
 * The room that a decoder will need for a frame. Each claim follows from a list's {@link Tag}, so
 * that no writer has to mirror the decoder.
 */
final class Claims {
  /** The claims that an attempt at a list of numbers can change. */
  record Mark(long cells, int modelled) {}

  private long cells;
  private long keptCells;
  private long builtBytes;
  private int modelled;
  private int frameLength;

  // The cells for each unit of the current list's next count, and of the count after that.
  private int perCount;
  private int perNextCount;

  void clear(int frameLength) {
    this.frameLength = frameLength;
    cells = 0;
    keptCells = 0;
    builtBytes = 0;
    modelled = 0;
    perCount = 0;
  }

  long cells() {
    return cells + keptCells;
  }

  long builtBytes() {
    return builtBytes;
  }

  /** The format allows a frame one modelled value for each of its bytes. */
  boolean canModel(int count) {
    return modelled <= frameLength - count;
  }

  /** Claims the room for a list with these values. */
  void list(Tag tag, Longs values) {
    Room room = tag.room();
    expectCounts(room);
    cells += (long) room.listsAside() * values.count();
    modelled += tag == Tag.MODELLED ? values.count() : 0;
    if (room.buildsTexts()) {
      builtBytes += heapBytes(values);
    }
  }

  /** A frame's own join has no tag. It needs cells for its records, and prints them elsewhere. */
  void records(int count) {
    expectCounts(Tag.JOIN.room());
    cells += count;
  }

  /** Each column of a join has cells of its own. */
  void column(int count) {
    cells += count;
  }

  /** Claims the cells for the next count in the contents of the current list. */
  void count(int count) {
    assert perCount > 0 : "the tag has no further count";
    cells += (long) perCount * count;
    perCount = perNextCount;
    perNextCount = 0;
  }

  /** A list stays kept even if the attempt that referred to it is undone. */
  void kept(int count) {
    keptCells += count;
  }

  Mark mark() {
    return new Mark(cells, modelled);
  }

  void rewind(Mark mark) {
    cells = mark.cells;
    modelled = mark.modelled;
  }

  private void expectCounts(Room room) {
    assert perCount == 0 : "the last list lacks a count";
    perCount = room.perFirstCount();
    perNextCount = room.perSecondCount();
  }

  private static long heapBytes(Longs texts) {
    long[] cells = texts.cells();
    long sum = 0;
    for (int at = texts.from(), end = at + texts.count(); at < end; at++) {
      int length = Span.length(cells[at]);
      sum += length & Branchless.maskIfNegative(PayloadLimits.SHORT_TEXT - length);
    }
    return sum;
  }
}
