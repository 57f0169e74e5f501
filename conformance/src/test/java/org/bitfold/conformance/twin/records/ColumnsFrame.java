package org.bitfold.conformance.twin.records;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.lz77.Lz77Twin;
import org.bitfold.conformance.twin.records.ColumnsPart.Span;

/** A frame of kind 1 in {@code columns}, cut into its pieces and parts. It is decoded only once. */
final class ColumnsFrame {
  private static final int MAX_PIECES = 4096;

  /** A piece of the pool, whose payload lies in the given bytes of the frame's cursor. */
  record Piece(Span pooled, Span bytes, Cursor payload) {}

  final List<ColumnsPart> parts;
  final List<Piece> pieces = new ArrayList<>();

  /** The position of part 0 in the frame's cursor. */
  final int partsStart;

  private final List<Cursor> bodies = new ArrayList<>();

  /** Reads the fields that follow the frame's length. */
  ColumnsFrame(Cursor in) {
    parts = ColumnsPart.readDirectory(in.slice(in.varint()));
    Span pooled = Span.EMPTY;
    for (int count = in.varint(0, MAX_PIECES, "the number of pieces"); count > 0; count--) {
      pooled = pooled.next(in, 1, "a piece's length");
      long size = in.varint();
      int start = in.position();
      Cursor payload = in.slice(size);
      pieces.add(new Piece(pooled, new Span(start, in.position()), payload));
    }
    rejectIf(last().pooled().end() != pooled.end(), "the parts do not take just the pool");
    partsStart = in.position();
    parts.forEach(part -> bodies.add(in.slice(part.bytes().size())));
    in.expectEnd("a frame");
  }

  /** Decodes the given parts, in rising order from part 0. Other columns stay empty. */
  RecordsJoin decode(RecordsFrame frame, List<Integer> wanted) {
    byte[] pool = pool(frame.room, wanted);
    enter(frame, 0, pool);
    RecordsJoin join = frame.startOfRecords();
    rejectIf(last().columns().end() != join.columnCount(), "the parts do not hold the columns");
    for (int number : wanted) {
      ColumnsPart part = parts.get(number);
      if (number > 0) {
        enter(frame, number, pool);
      }
      join.readColumns(part.columns().start() + 1, part.columns().end());
      frame.in.expectEnd("a part");
      frame.expectEndOfPool();
      rejectIf(frame.nextList() != part.lists().end(), "a part has another number of lists");
    }
    return join;
  }

  /** Restores the pieces that hold pooled bytes of the given parts. */
  private byte[] pool(RecordsRoom room, List<Integer> wanted) {
    room.takeTextBytes(last().pooled().end());
    byte[] pool = new byte[last().pooled().end()];
    for (Piece piece : pieces) {
      if (servesAny(piece, wanted)) {
        byte[] restored = Lz77Twin.decode(piece.payload(), piece.pooled().size());
        piece.payload().expectEnd("a piece");
        System.arraycopy(restored, 0, pool, piece.pooled().start(), restored.length);
      }
    }
    return pool;
  }

  boolean servesAny(Piece piece, List<Integer> wanted) {
    return wanted.stream().anyMatch(number -> parts.get(number).pooled().overlaps(piece.pooled()));
  }

  private void enter(RecordsFrame frame, int number, byte[] pool) {
    ColumnsPart part = parts.get(number);
    frame.readFrom(
        bodies.get(number),
        Arrays.copyOfRange(pool, part.pooled().start(), part.pooled().end()),
        part.lists().start(),
        list -> list >= part.lists().start() || isInANeed(part, list));
  }

  private boolean isInANeed(ColumnsPart part, int list) {
    return part.needs().stream().anyMatch(need -> parts.get(need).lists().contains(list));
  }

  private ColumnsPart last() {
    return parts.get(parts.size() - 1);
  }
}
