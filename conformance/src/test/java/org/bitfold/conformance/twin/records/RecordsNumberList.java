package org.bitfold.conformance.twin.records;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;
import static org.bitfold.conformance.twin.records.RecordsTerms.powerOfTen;
import static org.bitfold.conformance.twin.records.RecordsTerms.u8;
import static org.bitfold.conformance.twin.records.RecordsTerms.within;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.InvalidDataException;
import org.bitfold.conformance.twin.entropy.PrefixTwin;
import org.bitfold.conformance.twin.records.RecordsFrame.Operand;
import org.bitfold.conformance.twin.records.RecordsTerms.Scale;

/** The contents of one list of numbers. */
final class RecordsNumberList {
  private static final int GROUP = 65_536;

  private final RecordsFrame frame;
  private final Cursor in;
  private final int c;
  private final long[] x;
  private int row;

  RecordsNumberList(RecordsFrame frame, int c) {
    this.frame = frame;
    this.c = c;
    in = frame.in;
    x = new long[c];
  }

  long[] read(int tag) {
    switch (tag) {
      case 0 -> Arrays.fill(x, RecordsTerms.signed(in));
      case 1 -> packed();
      case 2 -> tokens();
      case 3 -> RecordsModelled.fill(frame, x);
      case 4 -> difference();
      case 5 -> match(RecordsPredictor.read(frame, x));
      case 6 -> firstSight();
      case 7 -> recent();
      case 8 -> lookup();
      case 9 -> repeats();
      case 10 -> floats();
      case 11 -> doubles();
      case 12 -> measured();
      default -> throw new InvalidDataException("no list of numbers has tag " + tag);
    }
    return x;
  }

  private void put(long value) {
    rejectIf(row == c, "a list passes its count");
    x[row++] = value;
  }

  private void packed() {
    Scale scale = Scale.read(in);
    int width = u8(in, 1, 64, "a width");
    while (row < c) {
      put(scale.number(in.wideBits(width)));
    }
    in.skipPadding();
  }

  private void tokens() {
    Scale scale = Scale.read(in);
    int form = in.u8();
    int d = within(form / 16, 0, 8, "d");
    int e = within(form % 16, 0, d, "e");
    while (row < c) {
      byte[] tokens = PrefixTwin.decode(in, Math.min(GROUP, c - row));
      Cursor fields = in.slice(in.varint());
      for (byte token : tokens) {
        put(scale.number(code(Byte.toUnsignedInt(token), d, e, fields)));
      }
      fields.skipPadding();
      fields.expectEnd("a group's bit fields");
    }
  }

  private static long code(int t, int d, int e, Cursor fields) {
    if (t < (1 << d)) {
      return t;
    }
    int w = d - e + ((t - (1 << d)) >> e);
    rejectIf(w > 63 - e, "a token's code has more than 64 bits");
    return (((1L << e) + t % (1 << e)) << w) + fields.wideBits(w);
  }

  private void difference() {
    IntToLongFunction predictor = RecordsPredictor.read(frame, x);
    for (long y : frame.numbers(c)) {
      put(y + predictor.applyAsLong(row));
    }
  }

  private void match(IntToLongFunction predictor) {
    int k = in.varint(0, c, "the number of misses");
    frame.room.takeCells(2L * k);
    int[] runs = frame.numbers(k, c, "a run");
    long[] misses = frame.numbers(k);
    for (int j = 0; j < k; j++) {
      for (int i = 0; i < runs[j]; i++) {
        put(predictor.applyAsLong(row));
      }
      // A miss has a slot too.
      long unused = predictor.applyAsLong(row);
      put(misses[j]);
    }
    while (row < c) {
      put(predictor.applyAsLong(row));
    }
  }

  private void firstSight() {
    long zeros = 0;
    for (long y : frame.numbers(c)) {
      put(y == 0 ? zeros++ : y - 1);
    }
  }

  private void recent() {
    int k = in.varint(1, c, "the number of fresh values");
    frame.room.takeCells(k);
    long[] distances = frame.numbers(c);
    long[] fresh = frame.numbers(k);
    rejectIf(Arrays.stream(distances).filter(y -> y == 0).count() != k, "there are not k zeros");
    int used = 0;
    for (long y : distances) {
      put(y == 0 ? fresh[used++] : x[row - within(y, 1, row, "a distance")]);
    }
  }

  private void lookup() {
    int k = in.varint(1, c, "the number of entries");
    frame.room.takeCells(k);
    int[] indexes = frame.numbers(c, k - 1, "an index");
    long[] entries = frame.numbers(k);
    for (int index : indexes) {
      put(entries[index]);
    }
  }

  private void repeats() {
    int s = in.varint(0, c, "the number of repeats");
    int k = in.varint(1, c, "the number of fresh values");
    frame.room.takeCells(3L * s + k);
    int[] runs = frame.numbers(s, c, "a run");
    int[] lengths = frame.numbers(s, c, "a length");
    int[] distances = frame.numbers(s, c, "a distance");
    long[] fresh = frame.numbers(k);
    int used = 0;
    for (int j = 0; j < s; j++) {
      rejectIf(runs[j] > k - used, "the fresh values run out");
      for (int i = 0; i < runs[j]; i++) {
        put(fresh[used++]);
      }
      int back = distances[j] + 1;
      rejectIf(back > row, "a distance reaches before row 0");
      for (int i = 0; i < lengths[j]; i++) {
        put(x[row - back]);
      }
    }
    while (used < k) {
      put(fresh[used++]);
    }
    rejectIf(row < c, "repeats fall short of their count");
  }

  private void floats() {
    double divisor = (double) powerOfTen(u8(in, 0, 12, "s"));
    double factor = (double) powerOfTen(u8(in, 0, 12, "p"));
    for (long y : frame.numbers(c)) {
      float single = (float) ((double) y / divisor);
      put((long) Math.rint(single * factor));
    }
  }

  private void doubles() {
    int base = u8(in, 0, 2, "a base");
    frame.met.add("base " + base);
    frame.room.takeCells(2L * c);
    long[] mantissas = frame.numbers(c);
    long[] heads = frame.numbers(c);
    long[] nudges = frame.numbers(c);
    Arrays.setAll(x, i -> ColumnsDoubles.bits(base, mantissas[i], heads[i], nudges[i]));
  }

  private void measured() {
    frame.room.takeCells(c);
    long[] sums = new long[c];
    for (int j = u8(in, 1, 64, "the number of measured lists"); j > 0; j--) {
      String[] texts = frame.referenceToTexts();
      for (int i = 0; i < Math.min(c, texts.length); i++) {
        sums[i] += texts[i].length();
      }
    }
    Operand sum = (i, otherwise) -> sums[i];
    match(RecordsPredictor.keyed(sum, sum, x, 0));
  }
}
