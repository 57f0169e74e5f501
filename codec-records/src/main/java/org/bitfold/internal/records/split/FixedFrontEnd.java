package org.bitfold.internal.records.split;

import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.records.format.Span;

/**
 * Splits lines whose cells have fixed places. Each kind of line has its own columns, and a line of
 * no known kind is split by its words.
 */
final class FixedFrontEnd implements FrontEnd {
  // The key of a column. It cannot be that of a column of words, since kinds count from 1.
  //  30  25 24    13 12      1       0
  // | kind |  start |  width  | 1 if it is the rest of a line |
  private static final int WIDTH_SHIFT = 1;
  private static final int START_SHIFT = 13;
  private static final int KIND_SHIFT = 25;
  private static final int PLACE_MASK = (1 << (START_SHIFT - WIDTH_SHIFT)) - 1;
  private static final int REST = 1;

  private final Skeleton skeleton;

  private final LogFrontEnd words;
  private final byte lineEnd;
  private final LineKinds kinds;

  /** Learns the kinds of line from a whole text, which the skeleton must hold. */
  FixedFrontEnd(Skeleton skeleton, long text) {
    this.skeleton = skeleton;
    words = new LogFrontEnd(skeleton, Quoting.PLAIN, LogFrontEnd.Setting.FILE);
    lineEnd = Lines.end(skeleton.bytes, Span.start(text), Span.end(text));
    kinds = new LineKinds(skeleton.bytes, Span.start(text), Span.end(text), lineEnd);
  }

  @Override
  public int split(Rows look, int from, int to) {
    byte[] bytes = skeleton.bytes;
    words.start(from, to, lineEnd);
    int at = from;
    while (at < to && !skeleton.isFull()) {
      long line = Lines.at(bytes, at, to, lineEnd);
      int kind = kinds.of(line);
      int next = Lines.after(bytes, line, to, lineEnd);
      if (kind >= 0) {
        skeleton.endRecord(addCells(line, kinds.cells(kind), (kind + 1) << KIND_SHIFT), next);
        at = next;
      }
      while (at < next && !skeleton.isFull()) {
        at = words.addLine(at);
      }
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
    if (key != skeleton.key(column) || key >> KIND_SHIFT <= 0) {
      return words.name(column, textStart);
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
