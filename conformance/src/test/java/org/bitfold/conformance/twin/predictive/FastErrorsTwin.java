package org.bitfold.conformance.twin.predictive;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.entropy.PrefixTwin;

/** The errors of fast planes. One object serves all planes of a run, as they share the sums. */
final class FastErrorsTwin {
  private final int width;
  private final int count;
  private final long[] sums;

  FastErrorsTwin(int width, int count) {
    this.width = width;
    this.count = count;
    sums = new long[(count + 7) / 8];
  }

  int[] nextPlane(Cursor in) {
    List<Cursor> streams = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      streams.add(new Cursor(PrefixTwin.decode(in, in.varint(0, count, "a stream's length"))));
    }
    Cursor fields = in.slice(in.varint());

    int[] errors = new int[count];
    for (int g = 0; g < sums.length; g++) {
      int c = context(level(g));
      int k = Math.max(0, c - 14) >> 1;
      sums[g] = 0;
      if (c == 1 && streams.get(0).u8() == 0) {
        continue;
      }
      for (int i = 8 * g; i < Math.min(count, 8 * (g + 1)); i++) {
        int t = streams.get(c - (2 * k)).u8();
        int folded = t == 255 ? fields.bits(32) : (t << k) + fields.bits(k);
        sums[g] += Integer.toUnsignedLong(folded);
        errors[i] = Folded.unfold(folded);
      }
    }

    streams.forEach(stream -> stream.expectEnd("a stream of errors"));
    fields.skipPadding();
    fields.expectEnd("the bit fields of errors");
    return errors;
  }

  private long level(int g) {
    int b = width >= 2 ? Math.max(2, (width + 4) / 8) : 3;
    long level = 8 + (width >= 2 ? sums[g] : 0);
    if (g > b) {
      level += (2 * sums[g - 1]) + (2 * sums[g - b]) + sums[g - b - 1] + sums[g - b + 1];
    } else if (g > 0) {
      level += 6 * sums[g - 1];
    }
    return level;
  }

  private static int context(long level) {
    int log = 63 - Long.numberOfLeadingZeros(level);
    return (2 * log) - 5 + (int) ((level >> (log - 1)) & 1);
  }
}
