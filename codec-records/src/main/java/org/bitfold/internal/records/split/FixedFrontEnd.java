package org.bitfold.internal.records.split;

import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.records.format.Span;

/** Splits lines whose cells have fixed places. Each kind of line has its own columns. */
final class FixedFrontEnd implements FrontEnd {
  /** The column of lines that are of no known kind. */
  private static final int STRAY = 0;

  // The key of any other column:
  //  31  25 24    13 12      1       0
  // | kind |  start |  width  | 1 if it is the rest of a line |
  private static final int WIDTH_SHIFT = 1;
  private static final int START_SHIFT = 13;
  private static final int KIND_SHIFT = 25;
  private static final int PLACE_MASK = (1 << (START_SHIFT - WIDTH_SHIFT)) - 1;
  private static final int REST = 1;

  private final Skeleton skeleton;

  FixedFrontEnd(Skeleton skeleton) {
    this.skeleton = skeleton;
  }

  @Override
  public int split(Rows look, int from, int to) {
    byte[] bytes = skeleton.bytes;
    byte lineEnd = Lines.end(bytes, from, to);
    LineKinds kinds = new LineKinds(bytes, from, to, lineEnd);
    int at = from;
    while (at < to && !skeleton.isFull()) {
      long line = Lines.at(bytes, at, to, lineEnd);
      int kind = kinds.of(line);
      int literal = Span.end(line);
      if (kind < 0) {
        skeleton.add(at, at, literal, STRAY);
      } else {
        literal = addCells(line, kinds.cells(kind), (kind + 1) << KIND_SHIFT);
      }
      at = Lines.after(bytes, line, to, lineEnd);
      skeleton.endRecord(literal, at);
    }
    return at;
  }

  /** Returns where the last cell ends. */
  private int addCells(long line, long[] cells, int kindKey) {
    int literal = Span.start(line);
    for (long cell : cells) {
      int from = Span.start(line) + Span.start(cell);
      int key = kindKey | (Span.start(cell) << START_SHIFT);
      if (from >= Span.end(line)) {
        break;
      } else if (Span.length(cell) == 0 || Span.end(cell) > Span.length(line)) {
        skeleton.add(literal, from, Span.end(line), key | REST);
        return Span.end(line);
      }
      skeleton.add(
          literal, from, from + Span.length(cell), key | (Span.length(cell) << WIDTH_SHIFT));
      literal = from + Span.length(cell);
    }
    return literal;
  }

  @Override
  public String name(int column, int textStart) {
    int key = (int) skeleton.key(column);
    if (key == STRAY) {
      return "(other lines)";
    }
    int start = (key >>> START_SHIFT) & PLACE_MASK;
    int end = start + ((key >>> WIDTH_SHIFT) & PLACE_MASK);
    return "kind "
        + (key >>> KIND_SHIFT)
        + ", bytes "
        + (start + 1)
        + ((key & REST) != 0 ? " on" : " to " + end);
  }
}
