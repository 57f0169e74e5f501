package org.bitfold.conformance.twin.bwt;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.entropy.RangeTwin;

/** The payload of bwt. */
public final class BwtTwin {
  private static final class Counter {
    final int shift;
    int value = 32_768;

    Counter(int shift) {
      this.shift = shift;
    }
  }

  private static final class Table {
    private final Map<Integer, Counter> counters = new HashMap<>();
    private final int shift;

    Table(int shift) {
      this.shift = shift;
    }

    /** Every index is under 256; an odd base spreads the keys over the map. */
    Counter at(int... indexes) {
      int key = 0;
      for (int index : indexes) {
        key = 257 * key + index;
      }
      return counters.computeIfAbsent(key, unused -> new Counter(shift));
    }
  }

  private final Table tableA = new Table(3);
  private final Table tableB = new Table(4);
  private final Table tableC = new Table(4);
  private final Table tableD = new Table(4);
  private final Table tableE = new Table(6);
  private final Table tableF = new Table(6);
  private final Table tableG = new Table(6);
  private final int[] history = new int[256];
  private final RangeTwin bits;
  private int level;

  private BwtTwin(RangeTwin bits) {
    this.bits = bits;
  }

  public static byte[] decode(Cursor in, int n) {
    if (n == 0) {
      return new byte[0];
    }
    int[] rows = BurrowsWheelerTwin.startingRows(in, n);
    return BurrowsWheelerTwin.invert(new BwtTwin(new RangeTwin(in)).transform(n), rows);
  }

  private int[] transform(int n) {
    int[] out = new int[n];
    int b1 = 0;
    int b2 = 0;
    int b3 = 0;
    int done = 0;
    while (done < n) {
      int value = runByte(b1, b2);
      int back = value == b2 ? 1 : value == b3 ? 2 : 0;
      int length = runLength(runWidth(value, back));
      rejectIf(length > n - done, "a run passes n");
      Arrays.fill(out, done, done + length, value);
      done += length;
      b3 = b2;
      b2 = b1;
      b1 = value;
    }
    return out;
  }

  private int runByte(int b1, int b2) {
    int prefix = 1;
    while (prefix < 256) {
      Counter a = tableA.at(prefix);
      Counter b = tableB.at(b1, prefix);
      Counter c = tableC.at(b2, prefix);
      prefix = 2 * prefix + bit((3 * a.value + 3 * b.value + 2 * c.value) >> 3, a, b, c);
    }
    return prefix - 256;
  }

  private int runWidth(int value, int back) {
    int width = 0;
    while (width < 30) {
      Counter d = tableD.at(width, value);
      Counter e = tableE.at(width, level >> 2, back);
      Counter f = tableF.at(width, history[value], back);
      if (bit((2 * d.value + e.value + f.value) >> 2, d, e, f) == 0) {
        break;
      }
      width++;
    }
    level += (Math.min(255, 64 * width) - level) >> 3;
    history[value] = (4 * history[value] + Math.min(3, width)) % 64;
    return width;
  }

  private int runLength(int width) {
    int prefix = 1;
    for (int i = 0; i < width; i++) {
      Counter g = tableG.at(width, prefix < 8 ? prefix : 0);
      prefix = 2 * prefix + bit(g.value, g);
    }
    return prefix;
  }

  private int bit(int p, Counter... used) {
    int bit = bits.bit(p | 1);
    for (Counter counter : used) {
      counter.value += (65_535 * bit - counter.value) >> counter.shift;
    }
    return bit;
  }
}
