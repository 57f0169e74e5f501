package org.bitfold.conformance.twin.records;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.conformance.twin.Cursor;

/** An entry of the directory. Its needs are the numbers of parts, not distances. */
record ColumnsPart(Span columns, Span bytes, Span lists, Span pooled, List<Integer> needs) {
  private static final int MAX_PARTS = 4096;

  /** A stretch of columns, bytes or lists, counted from 0. */
  record Span(int start, int end) {
    static final Span EMPTY = new Span(0, 0);

    /** Reads the size of the span that follows this one. */
    Span next(Cursor in, int least, String what) {
      return new Span(end, end + in.varint(least, Integer.MAX_VALUE - end, what));
    }

    int size() {
      return end - start;
    }

    boolean contains(int index) {
      return start <= index && index < end;
    }

    boolean overlaps(Span other) {
      return Math.max(start, other.start) < Math.min(end, other.end);
    }
  }

  static List<ColumnsPart> readDirectory(Cursor entries) {
    List<ColumnsPart> parts = new ArrayList<>();
    ColumnsPart part = new ColumnsPart(Span.EMPTY, Span.EMPTY, Span.EMPTY, Span.EMPTY, List.of());
    do {
      rejectIf(parts.size() == MAX_PARTS, "a directory has too many entries");
      part = part.next(entries, parts.size());
      parts.add(part);
    } while (!entries.atEnd());
    return parts;
  }

  private ColumnsPart next(Cursor in, int number) {
    return new ColumnsPart(
        columns.next(in, number == 0 ? 0 : 1, "a part's columns"),
        bytes.next(in, 0, "a part's size"),
        lists.next(in, 0, "a part's lists"),
        pooled.next(in, 0, "a part's pooled bytes"),
        readNeeds(in, number));
  }

  private static List<Integer> readNeeds(Cursor in, int number) {
    List<Integer> needs = new ArrayList<>();
    for (int count = in.varint(0, number, "the number of needs"); count > 0; count--) {
      needs.add(number - in.varint(1, number, "a need"));
    }
    return needs;
  }
}
