package org.bitfold.conformance.twin.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.bitfold.conformance.made.Pen;
import org.bitfold.conformance.twin.records.RecordsDraft.Kept;

/** Writes lists of texts and joins with no regard for sense. */
final class RecordsRandomTexts {
  private final RecordsDraft draft;
  private final RecordsRandomNumbers numbers;
  private final ColumnsRandomDoubles doubles;
  private final Random random;
  private final Pen out;

  RecordsRandomTexts(RecordsDraft draft) {
    this.draft = draft;
    numbers = new RecordsRandomNumbers(draft);
    doubles = new ColumnsRandomDoubles(draft);
    random = draft.random;
    out = draft.out;
  }

  void any(int c, int depth) {
    if (c == 0) {
      return;
    }
    int tag =
        depth <= 0
            ? draft.pick(List.of(64, 65, 66, 70, 70, 71, 72))
            : draft.field(64, draft.dialect.lastTextTag);
    if (tag == 73 && draft.kept(true).isEmpty()) {
      tag = 70;
    }
    boolean keep = random.nextInt(3) == 0;
    Kept list = draft.open(tag, c, keep);
    switch (tag) {
      case 65 -> terminated(c);
      case 66 -> {
        long[] sizes = random.longs(c, 0, 10).toArray();
        draft.fillPool((int) Arrays.stream(sizes).sum());
        numbers.exactly(sizes);
      }
      case 67 -> dictionary(c, depth - 1);
      case 68 -> {
        int k = draft.field(1, c);
        out.varint(k);
        numbers.exactly(numbers.shares(k, random.nextBoolean() ? c - k : (c - k) / 2));
        any(k, depth - 1);
        any(c, depth - 1);
      }
      case 69 -> {
        pooledText(4);
        pooledText(4);
        any(c, depth - 1);
      }
      case 70 -> {
        int s = random.nextBoolean() ? random.nextInt(4) : draft.field(0, 18);
        int g = random.nextBoolean() ? random.nextInt(3) : draft.field(0, 18);
        out.u8(s).u8(draft.field(0, s)).u8(g).u8(random.nextInt(256));
        numbers.any(c, random.nextInt(4));
      }
      case 71 -> {
        out.u8(draft.field(1, 16)).u8(draft.field(0, 1));
        numbers.any(c, random.nextInt(4));
      }
      case 72 -> picture(c);
      case 73 -> splice(list, depth - 1);
      case 74 -> join(c, depth - 1, () -> {});
      case 75 -> {
        int length = draft.field(0, 3);
        out.u8(draft.field(0, 2)).u8(length);
        for (int i = 0; i < length; i++) {
          out.u8(random.nextBoolean() ? ',' : random.nextInt(256));
        }
        any(c, depth - 1);
      }
      case 76 -> notated(c);
      case 77 -> {
        out.u8(random.nextInt(10) == 0 ? draft.field(0, 255) : random.nextInt(12));
        out.u8(draft.field(0, 1));
        any(c, depth - 1);
      }
      case 78 -> base64(c);
      case 79 -> binary(c);
      default -> pooledText(10);
    }
    draft.close(list, keep);
  }

  void join(int c, int depth, Runnable beforeColumn) {
    int s = draft.field(1, 6);
    int k = draft.field(0, s);
    out.varint(s).varint(k);
    any(s, depth - 1);
    long[] columns = random.longs(s, 0, k + 1).toArray();
    List<Integer> firstSteps = new ArrayList<>();
    for (int step = 0; step < s; step++) {
      columns[step] = step == s - 1 ? 0 : columns[step];
      if (step == 0 || columns[step - 1] == 0) {
        firstSteps.add(step);
      }
    }
    numbers.exactly(columns.clone());
    if (s == 0) {
      return;
    }
    long[] templates = random.longs(c, 0, firstSteps.size()).toArray();
    numbers.exactly(templates.clone());
    int[] counts = new int[k + 1];
    for (long template : templates) {
      for (int step = firstSteps.get((int) template); columns[step] != 0; step++) {
        counts[(int) columns[step]]++;
      }
    }
    for (int column = 1; column <= k; column++) {
      beforeColumn.run();
      any(counts[column], depth);
    }
  }

  private void dictionary(int c, int depth) {
    int k = numbers.entryCount(c);
    if (draft.dialect == RecordsDialect.COLUMNS) {
      any(k, depth);
      numbers.indexes(c, k);
    } else {
      numbers.indexes(c, k);
      any(k, depth);
    }
  }

  private void notated(int c) {
    out.bytes(doubles.notation().toByteArray());
    if (random.nextInt(4) == 0) {
      numbers.any(c, 1);
    } else {
      numbers.exactly(LongStream.generate(doubles::any).limit(c).toArray());
    }
  }

  private void base64(int c) {
    out.u8(draft.field(0, 1)).u8(draft.field(0, 1));
    long[] sizes = random.longs(c, 0, 14).toArray();
    numbers.exactly(sizes.clone());
    random.ints(Arrays.stream(sizes).sum(), 0, 256).forEach(draft.pool::u8);
  }

  private void binary(int c) {
    int manner = draft.field(0, 2);
    out.u8(manner).u8(draft.field(0, 8));
    numbers.exactly(LongStream.generate(() -> binaryNumber(manner)).limit(c).toArray());
  }

  /** Mostly a number beside a power of two, where its width changes. */
  private long binaryNumber(int manner) {
    long edge = (1L << random.nextInt(manner == 1 ? 56 : 64)) - random.nextInt(2);
    long signed = random.nextBoolean() ? edge : ~edge;
    return switch (manner) {
      case 1 -> draft.slips() ? draft.pick(List.of(-1L, 1L << 56)) : edge;
      case 2 -> random.nextBoolean() ? doubles.any() : Double.doubleToLongBits((double) signed);
      default -> random.nextBoolean() ? draft.anyNumber() : signed;
    };
  }

  private void pooledText(int most) {
    int length = random.nextInt(most + 1);
    out.varint(draft.field(length, length));
    draft.fillPool(length);
  }

  private void terminated(int c) {
    int terminator = random.nextInt(128, 256);
    out.u8(terminator);
    for (int i = 0; i < c; i++) {
      draft.fillPool(random.nextInt(12));
      draft.pool.u8(terminator);
    }
  }

  private void picture(int c) {
    int length = random.nextBoolean() ? draft.field(1, 10) : draft.field(1, 64);
    draft.fillPool(length);
    List<byte[]> fields = new ArrayList<>();
    for (int offset = 0; offset < length; offset += random.nextInt(3)) {
      int width = draft.field(1, Math.min(random.nextBoolean() ? 2 : 18, length - offset));
      long end = RecordsTerms.powerOfTen(Math.min(width, 18));
      long least = random.nextBoolean() ? 0 : random.nextLong(end);
      long radix = random.nextBoolean() ? end - least : 1 + random.nextLong(end - least);
      if (draft.slips()) {
        radix = draft.pick(List.of(0L, end - least + 1, Long.MAX_VALUE));
      }
      Pen field = new Pen().u8(draft.field(offset, offset)).u8(width);
      fields.add(field.varint(least).varint(radix).toByteArray());
      offset += width;
    }
    Collections.shuffle(fields, random);
    out.u8(length).u8(fields.size());
    fields.forEach(out::bytes);
    numbers.exactly(random.ints(c).mapToLong(i -> draft.anyNumber() & Long.MAX_VALUE).toArray());
  }

  private void splice(Kept list, int depth) {
    Kept z = draft.pick(draft.kept(true));
    draft.reference(list, z);
    int rows = draft.field(z.count(), z.count());
    int modeCount = random.nextInt(2, 4);
    long[] modes = new long[list.count()];
    Arrays.setAll(modes, i -> i < rows ? random.nextInt(modeCount) : 0);
    numbers.exactly(modes);
    any(list.count(), depth);
    any(list.count(), depth);
  }
}
