package org.bitfold.internal.records.split;

import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.records.format.Span;

/**
 * Splits records of several lines each, such as those of FASTQ. A column is a line's place in its
 * record. One of the lines always starts with the same byte, and a record is counted from there.
 */
final class StanzaFrontEnd implements FrontEnd {
  /** The column of lines that are part of no record. */
  private static final int STRAY = 0;

  private final Skeleton skeleton;

  StanzaFrontEnd(Skeleton skeleton) {
    this.skeleton = skeleton;
  }

  @Override
  public int split(Rows look, int from, int to) {
    byte[] bytes = skeleton.bytes;
    byte lineEnd = Lines.end(bytes, from, to);
    int at = from;
    while (at < to && !skeleton.isFull()) {
      int lines = bytes[at] == (byte) look.separator() ? look.cells() : 0;
      int literal = at;
      for (int place = Math.min(1, lines); place <= lines && at < to; place++) {
        long line = Lines.at(bytes, at, to, lineEnd);
        skeleton.add(literal, at, Span.end(line), place);
        literal = Span.end(line);
        at = Lines.after(bytes, line, to, lineEnd);
      }
      skeleton.endRecord(literal, at);
    }
    return at;
  }

  @Override
  public String name(int column, int textStart) {
    return skeleton.key(column) == STRAY
        ? "(lines outside records)"
        : "line " + skeleton.key(column);
  }
}
