package org.bitfold.conformance.twin.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.bitfold.conformance.made.Pen;

/** Divides a draft into random parts and pieces, and writes the directory. */
final class ColumnsDraft {
  /** How much of a frame is written. */
  private record Mark(int columns, int bytes, int lists, int pooled) {}

  private record Reference(int from, int to) {}

  private final RecordsDraft draft;
  private final Random random;
  private final List<Mark> starts = new ArrayList<>(List.of(new Mark(0, 0, 0, 0)));
  private final List<Reference> references = new ArrayList<>();
  private int columns;

  ColumnsDraft(RecordsDraft draft) {
    this.draft = draft;
    random = draft.random;
  }

  /** Comes before each column of the frame's own join, which may start a part. */
  void startColumn() {
    if (random.nextInt(3) > 0) {
      starts.add(mark());
    }
    columns++;
  }

  void noteReference(int from, int to) {
    references.add(new Reference(from, to));
  }

  /** The fields that follow a frame's length. */
  Pen fields() {
    Pen directory = new Pen();
    for (int part = 0; part < starts.size(); part++) {
      Mark start = starts.get(part);
      Mark end = part + 1 < starts.size() ? starts.get(part + 1) : mark();
      directory.varint(stated(end.columns() - start.columns()));
      directory.varint(stated(end.bytes() - start.bytes()));
      directory.varint(stated(end.lists() - start.lists()));
      directory.varint(stated(end.pooled() - start.pooled()));
      List<Integer> needs = needs(part);
      directory.varint(needs.size());
      needs.forEach(directory::varint);
    }
    Pen out = new Pen().varint(stated(directory.size())).bytes(directory.toByteArray());
    return pieces(out, draft.pool.toByteArray()).bytes(draft.out.toByteArray());
  }

  /** The distances of the parts that this one refers to, and of some others, in any order. */
  private List<Integer> needs(int part) {
    List<Integer> needs = new ArrayList<>();
    for (Reference reference : references) {
      int distance = part - partOf(reference.to());
      if (partOf(reference.from()) == part && distance > 0 && !needs.contains(distance)) {
        needs.add(distance);
      }
    }
    needs.removeIf(need -> draft.slips());
    while (needs.size() < part && random.nextInt(4) == 0) {
      needs.add(draft.field(1, part));
    }
    if (draft.slips()) {
      needs.add(1);
    }
    Collections.shuffle(needs, random);
    return needs;
  }

  private Pen pieces(Pen out, byte[] pool) {
    Pen pieces = new Pen();
    int count = 0;
    for (int at = 0; at < pool.length; count++) {
      int left = pool.length - at;
      int length = random.nextBoolean() ? left : random.nextInt(isWrong() ? 0 : 1, left + 1);
      Pen payload = RecordsDraft.lz77(new Pen(), Arrays.copyOfRange(pool, at, at + length));
      payload.bits(0, isWrong() ? 8 : 0);
      pieces.varint(length).varint(payload.size()).bytes(payload.toByteArray());
      at += length;
    }
    return out.varint(stated(count)).bytes(pieces.toByteArray());
  }

  private int stated(int value) {
    return isWrong() ? Math.abs(value + draft.pick(List.of(-1, 1))) : value;
  }

  /** Rarer than other slips, because a frame has many such fields, and each hides its lists. */
  private boolean isWrong() {
    return draft.slips() && random.nextInt(4) == 0;
  }

  private int partOf(int list) {
    return (int) starts.stream().filter(start -> start.lists() <= list).count() - 1;
  }

  private Mark mark() {
    return new Mark(columns, draft.out.size(), draft.lists(), draft.pool.size());
  }
}
