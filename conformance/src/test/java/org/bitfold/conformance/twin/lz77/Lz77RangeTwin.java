package org.bitfold.conformance.twin.lz77;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.entropy.RangeTwin;

/** The payload of lz77-range. The tables have the letters that the page gives them. */
public final class Lz77RangeTwin {
  private static final int LITERAL = 0;
  private static final int NEW_OFFSET = 1;
  private static final int RECENT_OFFSET = 2;
  private static final int RECENT_BYTE = 3;

  /** A place in a table. Indexes that the table does not have are 0. */
  private record Cell(char table, int first, int second, int third) {
    @Override
    public int hashCode() {
      // The default would give many cells the same hash, which is slow.
      return ((table * 257 + first) * 257 + second) * 257 + third;
    }
  }

  private final Map<Cell, Integer> counters = new HashMap<>();
  private final Map<Cell, Lz77RangeNibbles> distributions = new HashMap<>();
  private final List<Integer> recent = new ArrayList<>(List.of(1, 1, 1, 1));
  private final RangeTwin bits;
  private final byte[] out;
  private int restored;
  private int history;

  private Lz77RangeTwin(Cursor in, int n) {
    bits = new RangeTwin(in);
    out = new byte[n];
  }

  public static byte[] decode(Cursor in, int n) {
    Lz77RangeTwin twin = new Lz77RangeTwin(in, n);
    while (twin.restored < n) {
      int kind = twin.token();
      twin.history = (4 * twin.history + kind) % 64;
    }
    return twin.out;
  }

  /** Returns the token's kind. */
  private int token() {
    int last = history % 4;
    int phase = restored % 4;
    if (bit(cell('A', history, phase), cell('B', back(1), last)) == 0) {
      int literal = literal();
      out[restored++] = (byte) literal;
      return LITERAL;
    }
    if (bit(cell('C', history, phase), cell('D', back(1), last)) == 0) {
      int length = excess(NEW_OFFSET, phase) + 2;
      recent.add(0, newOffset(length));
      recent.remove(4);
      copy(length);
      return NEW_OFFSET;
    }
    int rank = 0;
    while (rank < 3 && bit(cell('E', history, rank)) == 1) {
      rank++;
    }
    int length = excess(RECENT_OFFSET, phase) + 1;
    recent.add(0, recent.remove(rank));
    copy(length);
    return length == 1 ? RECENT_BYTE : RECENT_OFFSET;
  }

  private int literal() {
    int b = back(1);
    int e = back(recent.get(0));
    int run = history % 4 != 0 ? 0 : history % 16 != 0 ? 1 : 2;
    int high =
        switch (run) {
          case 0 -> nibble(cell('F', e >> 4, b), cell('R', e >> 4, 0));
          case 1 -> nibble(cell('G', e >> 4, b >> 4), cell('R', e >> 4, 0));
          default -> nibble(cell('H', b, 0), cell('S', b >> 4, 0));
        };
    boolean likeExpected = run < 2 && high == (e >> 4);
    int low =
        likeExpected
            ? nibble(cell('I', run, e), cell('T', run, e % 16))
            : nibble(new Cell('J', Math.min(run, 1), b, high), cell('U', high, 0));
    return 16 * high + low;
  }

  private int excess(int offsetKind, int phase) {
    int s = nibble(cell('K', offsetKind, phase));
    if (s < 12) {
      return s;
    }
    if (s < 15) {
      return 12 + 16 * (s - 12) + nibble(new Cell('L', offsetKind, phase, s));
    }
    int w = nibble(cell('M', offsetKind, 0));
    int m = bits.plain(w);
    return 44 + 16 * ((1 << w) + m) + nibble(cell('N', offsetKind, 0));
  }

  private int newOffset(int length) {
    int lengthClass = length <= 5 ? length - 2 : length <= 9 ? 4 : length <= 19 ? 5 : 6;
    int c = nibble(cell('O', lengthClass, 0));
    int head = 16 * c + nibble(cell('P', c, 0));
    int w = head >> 3;
    rejectIf(w > 27, "an offset is too wide");
    int k = Math.min(w, 4);
    int m = bits.plain(w - k);
    int x = k == 0 ? 0 : nibble(cell('Q', Math.min(head, 40), 0));
    rejectIf(x >= (1 << k), "the lowest bits of an offset are too many");
    return ((8 + head % 8) << w) + (m << k) + x - 7;
  }

  private void copy(int length) {
    int offset = recent.get(0);
    rejectIf(offset > restored, "a match reaches back before the block");
    rejectIf(length > out.length - restored, "a match passes the end");
    for (int i = 0; i < length; i++) {
      out[restored] = out[restored - offset];
      restored++;
    }
  }

  private int back(int distance) {
    return distance > restored ? 0 : Byte.toUnsignedInt(out[restored - distance]);
  }

  /** Decodes a bit with the mean of the counters. */
  private int bit(Cell... cells) {
    int sum = 0;
    for (Cell cell : cells) {
      sum += counters.computeIfAbsent(cell, unused -> 32_768);
    }
    int bit = bits.bit(sum / cells.length);
    int t = bit == 1 ? 65_280 : 256;
    for (Cell cell : cells) {
      int counter = counters.get(cell);
      counters.put(cell, counter + ((t - counter) >> 4));
    }
    return bit;
  }

  private int nibble(Cell cell) {
    return distribution(cell).decode(bits);
  }

  private int nibble(Cell cell, Cell parent) {
    return distribution(cell).decode(bits, distribution(parent));
  }

  private Lz77RangeNibbles distribution(Cell cell) {
    int oldest = cell.table() >= 'K' && cell.table() <= 'N' ? 128 : 64;
    return distributions.computeIfAbsent(cell, unused -> new Lz77RangeNibbles(oldest));
  }

  private static Cell cell(char table, int first, int second) {
    return new Cell(table, first, second, 0);
  }
}
