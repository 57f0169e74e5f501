package org.bitfold.conformance.twin.predictive;

import java.util.HashMap;
import java.util.Map;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.entropy.RangeTwin;

/** The errors of strong planes, and the counters that all planes of a run share. */
final class StrongErrorsTwin {
  private static final int EVEN = 32_768;

  private record Place(int context, int fraction, int number) {}

  private static final class Counter {
    private int share = 1 << 21;
    private int count;
  }

  private final Map<Place, Counter> counters = new HashMap<>();
  private final RangeTwin bits;

  StrongErrorsTwin(Cursor in) {
    bits = new RangeTwin(in);
  }

  /** The distance is that of the prediction from its rounded value. */
  int next(long level, double distance) {
    int log = 63 - Long.numberOfLeadingZeros(level + 16);
    int c = (4 * (log - 4)) + (int) (((level + 16) >> (log - 2)) & 3);
    int k = Math.min(31, Math.max(0, c - 14) >> 2);
    int f = k > 0 ? 0 : (int) Math.min(3, 8 * distance);
    int row = Math.min(c, 44 + (c % 4));

    int h = 0;
    while (h < 48 && bit(new Place(row, f, h)) == 1) {
      h++;
    }
    int folded = 0;
    if (h == 48) {
      for (int j = 0; j < 32; j++) {
        folded = (2 * folded) + bits.bit(EVEN);
      }
    } else {
      folded = h;
      for (int j = 0; j < k; j++) {
        int bit = j == 0 ? bit(new Place(row, f, 48 + Math.min(3, h))) : bits.bit(EVEN);
        folded = (2 * folded) + bit;
      }
    }
    return Folded.unfold(folded);
  }

  private int bit(Place place) {
    Counter counter = counters.computeIfAbsent(place, unused -> new Counter());
    int bit = bits.bit((counter.share >> 6) | 1);
    int target = bit == 1 ? (1 << 22) - 1 : 0;
    counter.share += (target - counter.share) / (counter.count + 3);
    counter.count = Math.min(255, counter.count + 1);
    return bit;
  }
}
