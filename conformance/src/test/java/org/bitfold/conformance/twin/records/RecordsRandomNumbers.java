package org.bitfold.conformance.twin.records;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.bitfold.conformance.made.Pen;
import org.bitfold.conformance.twin.records.RecordsDraft.Kept;

/** Writes lists of numbers with no regard for sense, and with extremes wherever they fit. */
final class RecordsRandomNumbers {
  private final RecordsDraft draft;
  private final Random random;
  private final Pen out;

  RecordsRandomNumbers(RecordsDraft draft) {
    this.draft = draft;
    random = draft.random;
    out = draft.out;
  }

  void any(int c, int depth) {
    if (c == 0) {
      return;
    }
    if (random.nextInt(6) == 0) {
      exactly(random.ints(c).mapToLong(i -> draft.anyNumber()).toArray());
      return;
    }
    int tags = draft.dialect.lastNumberTag + 1;
    int tag = draft.slips() ? tags : random.nextInt(depth <= 0 ? 4 : tags);
    if (tag == 12 && draft.kept(true).isEmpty()) {
      tag = 5;
    }
    boolean keep = random.nextInt(3) == 0;
    Kept list = draft.open(tag, c, keep);
    switch (tag) {
      case 1 -> packed(c);
      case 2 -> tokens(c);
      case 3 -> modelled(list);
      case 4 -> {
        predictor(list);
        any(c, depth - 1);
      }
      case 5 -> {
        predictor(list);
        misses(c, depth - 1);
      }
      case 6 -> any(c, depth - 1);
      case 7 -> recent(c, depth - 1);
      case 8 -> {
        int k = entryCount(c);
        indexes(c, k);
        any(k, depth - 1);
      }
      case 9 -> repeats(c, depth - 1);
      case 10 -> {
        out.u8(draft.field(0, 12)).u8(draft.field(0, 12));
        any(c, depth - 1);
      }
      case 11 -> new ColumnsRandomDoubles(draft).contents(c, this);
      case 12 -> {
        int j = random.nextBoolean() ? random.nextInt(1, 4) : draft.field(1, 64);
        out.u8(j);
        for (int i = 0; i < j; i++) {
          draft.reference(list, draft.pick(draft.kept(true)));
        }
        misses(c, depth - 1);
      }
      default -> draft.signed(draft.anyNumber());
    }
    draft.close(list, keep);
  }

  /** Writes a list of just these values, for the places where most values are invalid. */
  void exactly(long[] values) {
    if (values.length == 0) {
      return;
    }
    if (draft.slips()) {
      // 2^32 is lost on a decoder that narrows before it checks.
      values[random.nextInt(values.length)] +=
          draft.pick(List.of(-1L, 1L, 1L << 32, Long.MIN_VALUE));
    }
    long least = Arrays.stream(values).min().orElseThrow();
    int width = RecordsTerms.bits(Arrays.stream(values).max().orElseThrow() - least);
    boolean keep = random.nextInt(5) == 0;
    Kept list = draft.open(width == 0 ? 0 : 1, values.length, keep);
    draft.signed(least);
    if (width > 0) {
      out.varint(1).u8(0).u8(width);
      Arrays.stream(values).forEach(value -> out.bits(value - least, width));
      out.pad();
    }
    draft.close(list, keep);
  }

  /** Writes and returns the k of a lookup or a dictionary. */
  int entryCount(int c) {
    int k = draft.field(1, c);
    out.varint(k);
    return k;
  }

  void indexes(int c, int k) {
    exactly(random.longs(c, 0, Math.max(1, k)).toArray());
  }

  /** Splits a total at random. */
  long[] shares(int count, int total) {
    long[] shares = new long[count];
    for (int i = 0; i < total && count > 0; i++) {
      shares[random.nextInt(count)]++;
    }
    return shares;
  }

  private void misses(int c, int depth) {
    int k = draft.field(0, c);
    out.varint(k);
    exactly(shares(k, random.nextBoolean() ? c - k : (c - k) / 2));
    any(k, depth);
  }

  private void scale() {
    boolean plain = random.nextBoolean();
    draft.signed(plain ? 0 : draft.anyNumber());
    long step = plain ? 1 : Math.max(1, draft.anyNumber() & Long.MAX_VALUE);
    out.varint(draft.slips() ? 0 : step).u8(draft.field(0, 1));
  }

  private void packed(int c) {
    scale();
    int width = random.nextInt(3) == 0 ? 2 : draft.field(1, 64);
    out.u8(width);
    random.longs(c).forEach(code -> out.bits(code, width));
    out.pad();
  }

  private void tokens(int c) {
    scale();
    int d = draft.field(0, 8);
    int e = draft.field(0, d);
    out.u8(16 * d + e);
    int lastToken = Math.min(255, (1 << d) + ((64 - d) << e) - 1);
    for (int left = c; left > 0; left -= 65_536) {
      byte[] tokens = new byte[Math.min(left, 65_536)];
      Pen fields = new Pen();
      for (int i = 0; i < tokens.length; i++) {
        int t = (i == 0 ? draft.field(0, lastToken) : random.nextInt(lastToken + 1)) % 256;
        tokens[i] = (byte) t;
        fields.bits(random.nextLong(), t < (1 << d) ? 0 : d - e + ((t - (1 << d)) >> e));
      }
      fields.pad().bits(0, draft.slips() ? 8 : 0);
      out.prefix(tokens).varint(fields.size()).bytes(fields.toByteArray());
    }
  }

  private void modelled(Kept list) {
    scale();
    int longest = random.nextBoolean() ? draft.field(1, 5) : draft.field(1, 64);
    out.u8(draft.field(0, 1)).u8(longest);
    out.u8(draft.field(1, RecordsModelled.mostTableBits(list.count(), 1)));
    int contexts = draft.field(0, 7);
    out.u8(contexts);
    for (int i = 0; i < 2 * contexts; i++) {
      operand(list);
      out.u8(random.nextBoolean() ? 0 : draft.field(0, 63));
    }
    // Random bytes cost at most about one bit a decision.
    int enough = 8 + list.count() * (longest + 16) / 8;
    byte[] coded = new byte[draft.slips() ? random.nextInt(8) : enough];
    random.nextBytes(coded);
    if (random.nextInt(4) == 0) {
      // A long run of one decision drives counters and weights far out.
      Arrays.fill(coded, 0, random.nextInt(1 + coded.length / 8), (byte) -random.nextInt(2));
    }
    out.varint(coded.length).bytes(coded);
  }

  private void predictor(Kept list) {
    int kind = draft.field(0, 2);
    out.u8(kind);
    draft.signed(draft.anyNumber());
    if (kind == 1) {
      operand(list);
      draft.signed(draft.anyNumber());
      out.u8(random.nextBoolean() ? 0 : draft.field(0, 63));
    } else if (kind == 2) {
      operand(list);
      operand(list);
    }
  }

  private void operand(Kept list) {
    List<Kept> kept = draft.kept(false);
    boolean own = kept.isEmpty() || random.nextBoolean();
    draft.reference(list, own ? list : draft.pick(kept));
    if (random.nextInt(10) == 0) {
      out.varint(draft.slips() ? 1L << 31 : Integer.MAX_VALUE);
    } else {
      out.varint(draft.field(own ? 1 : 0, 3));
    }
  }

  private void recent(int c, int depth) {
    long[] distances = new long[c];
    Arrays.setAll(distances, i -> random.nextBoolean() ? 0 : random.nextInt(i + 1));
    int zeros = (int) Arrays.stream(distances).filter(y -> y == 0).count();
    int k = draft.field(zeros, zeros);
    out.varint(k);
    exactly(distances);
    any(k, depth);
  }

  private void repeats(int c, int depth) {
    int s = draft.field(0, c);
    int k = s == 0 ? draft.field(c, c) : draft.field(1, c);
    long[] runs = shares(s, random.nextBoolean() ? k - 1 : k / 2);
    long[] lengths = shares(s, c - k);
    long[] distances = new long[s];
    long row = 0;
    for (int j = 0; j < s; j++) {
      // The first repeat needs a value to reach back to.
      runs[j] += j == 0 ? 1 : 0;
      row += runs[j];
      distances[j] = random.nextBoolean() ? row - 1 : random.nextLong(row);
      row += lengths[j];
    }
    out.varint(s).varint(k);
    exactly(runs);
    exactly(lengths);
    exactly(distances);
    any(k, depth);
  }
}
