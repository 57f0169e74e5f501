package org.bitfold.conformance.twin.records;

import static org.bitfold.conformance.twin.records.RecordsTerms.K;
import static org.bitfold.conformance.twin.records.RecordsTerms.bits;
import static org.bitfold.conformance.twin.records.RecordsTerms.u8;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.entropy.RangeTwin;
import org.bitfold.conformance.twin.records.RecordsFrame.Operand;
import org.bitfold.conformance.twin.records.RecordsTerms.Scale;

/** Modelled numbers: which decisions make a row's code. */
final class RecordsModelled {
  private static final int MODELLED_BITS = 20;

  private record Context(Operand a, int shiftA, Operand b, int shiftB) {
    long hash(int row, int j) {
      long h = (((a.at(row, 0) >> shiftA) * K + (b.at(row, 0) >> shiftB)) * 8 + j) * K;
      return h ^ (h >>> 32);
    }
  }

  private final boolean firstSights;
  private final int longest;
  private final List<Context> contexts = new ArrayList<>();
  private final RangeTwin range;
  private final RecordsModel model;
  private long sights;

  private RecordsModelled(RecordsFrame frame, long[] x) {
    frame.room.takeModelled(x.length);
    Cursor in = frame.in;
    firstSights = u8(in, 0, 1, "the flag for first sights") == 1;
    longest = u8(in, 1, 64, "L");
    int b = u8(in, 1, mostTableBits(x.length, frame.m), "B");
    for (int count = u8(in, 0, 7, "the number of contexts"); count > 0; count--) {
      contexts.add(
          new Context(
              frame.operand(x),
              u8(in, 0, 63, "a shift"),
              frame.operand(x),
              u8(in, 0, 63, "a shift")));
    }
    range = new RangeTwin(in.slice(in.varint()));
    model = new RecordsModel(range, b, contexts.size() + 1);
  }

  static int mostTableBits(int c, int m) {
    return Math.min(Math.min(22, bits(c) + 7), Math.max(18, bits(m - 1) - 3));
  }

  static void fill(RecordsFrame frame, long[] x) {
    Scale scale = Scale.read(frame.in);
    RecordsModelled list = new RecordsModelled(frame, x);
    for (int row = 0; row < x.length; row++) {
      x[row] = scale.number(list.code(row));
    }
  }

  private long code(int row) {
    long[] hashes = new long[contexts.size() + 1];
    for (int j = 1; j < hashes.length; j++) {
      hashes[j] = contexts.get(j - 1).hash(row, j);
    }
    if (firstSights && model.decide(hashes, 0, 0) == 1) {
      rehearse(hashes, sights);
      return sights++;
    }
    int prefix = 1;
    for (int i = 0; i < bits(longest); i++) {
      prefix = 2 * prefix + model.decide(hashes, prefix, 1);
    }
    int length = Math.min(longest, prefix - (1 << bits(longest)));
    long code = Math.min(length, 1);
    for (int i = 0; i < length - 1; i++) {
      int bit =
          i < MODELLED_BITS
              ? model.decide(hashes, 128 * code + length, i < 3 ? 2 : 3)
              : range.bit(32_768);
      code = 2 * code + bit;
    }
    return code;
  }

  /** Shows the counters a first sight's code as if it had been read. */
  private void rehearse(long[] hashes, long code) {
    int prefix = 1;
    for (int i = bits(longest) - 1; i >= 0; i--) {
      int bit = (bits(code) >> i) & 1;
      model.observe(hashes, prefix, bit);
      prefix = 2 * prefix + bit;
    }
    int length = Math.min(longest, prefix - (1 << bits(longest)));
    long soFar = 1;
    for (int i = 0; i < Math.min(length - 1, MODELLED_BITS); i++) {
      int bit = (int) (code >> (length - 2 - i)) & 1;
      model.observe(hashes, 128 * soFar + length, bit);
      soFar = 2 * soFar + bit;
    }
  }
}
