package org.bitfold.conformance.twin.records;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.InvalidDataException;
import org.bitfold.conformance.twin.lz77.Lz77Twin;

/** A frame of kind 1, and what its lists share. A text is a string of one char for each byte. */
final class RecordsFrame {
  final List<List<String>> valuesByPart = new ArrayList<>();

  private static final int KEPT = 128;
  private static final int MAX_DEPTH = 32;

  /** A list's value some rows back. The list may be one that is still being filled. */
  interface Operand {
    long at(int row, long otherwise);
  }

  final RecordsDialect dialect;
  final int m;
  final RecordsRoom room;
  final Set<String> met;
  Cursor in = new Cursor(new byte[0]);

  private final Map<Integer, long[]> keptNumbers = new HashMap<>();
  private final Map<Integer, String[]> keptTexts = new HashMap<>();
  private final Deque<Integer> openLists = new ArrayDeque<>();
  private int lists;
  private Cursor pool = new Cursor(new byte[0]);
  private IntPredicate mayReferTo = list -> true;

  RecordsFrame(RecordsDialect dialect, int m, RecordsRoom room, Set<String> met) {
    this.dialect = dialect;
    this.m = m;
    this.room = room;
    this.met = met;
  }

  /** Reads the fields that follow the frame's length. */
  RecordsJoin records(Cursor fields) {
    if (dialect == RecordsDialect.COLUMNS) {
      ColumnsFrame divided = new ColumnsFrame(fields);
      RecordsJoin join =
          divided.decode(this, IntStream.range(0, divided.parts.size()).boxed().toList());
      for (ColumnsPart part : divided.parts) {
        valuesByPart.add(
            IntStream.rangeClosed(part.columns().start() + 1, part.columns().end())
                .boxed()
                .flatMap(column -> join.column(column).stream())
                .toList());
      }
      return join;
    }
    int poolSize = fields.varint(0, Integer.MAX_VALUE, "the pool's size");
    room.takeTextBytes(poolSize);
    readFrom(fields, Lz77Twin.decode(fields, poolSize), 0, list -> true);
    RecordsJoin join = startOfRecords();
    join.readColumns(1, join.columnCount());
    expectEndOfPool();
    return join;
  }

  /** Says where the next lists are, and which lists they may refer to. */
  void readFrom(Cursor in, byte[] pooled, int firstList, IntPredicate mayReferTo) {
    this.in = in;
    this.mayReferTo = mayReferTo;
    pool = new Cursor(pooled);
    lists = firstList;
  }

  /** Reads the number of records, and their join up to its templates. */
  RecordsJoin startOfRecords() {
    int r = in.varint(1, Integer.MAX_VALUE, "the number of records");
    room.takeCells(r);
    return new RecordsJoin(this, r);
  }

  void expectEndOfPool() {
    pool.expectEnd("the pool");
  }

  int nextList() {
    return lists;
  }

  long[] numbers(int c) {
    if (c == 0) {
      return new long[0];
    }
    int tag = open(c);
    long[] x = new RecordsNumberList(this, c).read(tag % KEPT);
    close(tag, keptNumbers, x);
    return x;
  }

  /** Reads numbers(c), each from 0 to most. */
  int[] numbers(int c, int most, String what) {
    long[] numbers = numbers(c);
    int[] checked = new int[c];
    for (int i = 0; i < c; i++) {
      checked[i] = RecordsTerms.within(numbers[i], 0, most, what);
    }
    return checked;
  }

  String[] texts(int c) {
    if (c == 0) {
      return new String[0];
    }
    int tag = open(c);
    String[] x = new RecordsTextList(this, c).read(tag % KEPT);
    close(tag, keptTexts, x);
    return x;
  }

  private int open(int c) {
    rejectIf(openLists.size() == MAX_DEPTH, "too many lists lie within each other");
    openLists.push(lists++);
    int tag = in.u8();
    dialect.stopUnless(dialect.definesTag(tag % KEPT), "tag " + tag % KEPT);
    met.add("tag " + tag % KEPT);
    room.takeCells(tag >= KEPT ? c : 0);
    return tag;
  }

  private <T> void close(int tag, Map<Integer, T> kept, T values) {
    int number = openLists.pop();
    if (tag >= KEPT) {
      kept.put(number, values);
    }
  }

  String[] referenceToTexts() {
    return referredTo(keptTexts, in.varint(1, 4095, "a reference"));
  }

  Operand operand(long[] own) {
    int reference = in.varint(0, 4095, "a reference");
    long[] list = reference == 0 ? own : referredTo(keptNumbers, reference);
    int lag = in.varint(reference == 0 ? 1 : 0, Integer.MAX_VALUE, "a lag");
    met.add(reference == 0 ? "own operand" : "kept operand");
    return (row, otherwise) -> row >= lag && row - lag < list.length ? list[row - lag] : otherwise;
  }

  private <T> T referredTo(Map<Integer, T> kept, int reference) {
    int list = openLists.element() - reference;
    T values = kept.get(list);
    if (values == null) {
      throw new InvalidDataException("a reference is not to an ended, kept list of its kind");
    }
    rejectIf(!mayReferTo.test(list), "a reference is to a part that is not a need");
    return values;
  }

  String pooledText() {
    return fromPool(in.varint(0, Integer.MAX_VALUE, "a pooled text's length"));
  }

  String fromPool(int length) {
    return new String(pool.bytes(length), ISO_8859_1);
  }

  String fromPoolUpTo(int terminator) {
    StringBuilder text = new StringBuilder();
    for (int next = pool.u8(); next != terminator; next = pool.u8()) {
      text.append((char) next);
    }
    return text.toString();
  }
}
