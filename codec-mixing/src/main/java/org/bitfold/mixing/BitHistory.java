package org.bitfold.mixing;

import static org.bitfold.internal.entropy.BitCoder.CERTAIN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Sums up in one byte which bits have followed a context: about how many zeros, about how many
 * ones, and which came last. State 0 has seen nothing.
 *
 * <p>A surprise cuts down the count of the other bit, so that recent bits weigh more. Twenty zeros
 * and then a one are remembered as seven zeros and a one.
 */
final class BitHistory {
  /** By the smaller count, the most that the larger may be. These keep the states under 256. */
  private static final int[] MOST = {48, 30, 14, 8, 6, 5};

  /** A history that is longer than this forgets which bit came last. */
  private static final int LONGEST_WITH_LAST = 12;

  private static final byte[] NEXT = new byte[2 * 256];
  private static final byte[] LENGTHS = new byte[256];
  private static final short[] STRENGTHS = new short[256];

  private record Counts(int zeros, int ones, int last) {
    Counts after(int bit) {
      int same = (bit == 0 ? zeros : ones) + 1;
      int other = bit == 0 ? ones : zeros;
      other = Math.min(other, BinaryDigits.of(other) + 2);
      while (!fit(Math.min(same, other), Math.max(same, other))) {
        if (same <= other) {
          other--;
        } else if (other < 2) {
          same--;
        } else {
          same = (same * (other - 1) + other / 2) / other;
          other--;
        }
      }
      int newLast = same + other <= LONGEST_WITH_LAST ? bit : 0;
      return bit == 0 ? new Counts(same, other, newLast) : new Counts(other, same, newLast);
    }

    private static boolean fit(int smaller, int larger) {
      return smaller < MOST.length && larger <= MOST[smaller];
    }

    /** A fifth is added to each count, since a bit that was never seen may still come. */
    int strength() {
      int probability = CERTAIN * (5 * Math.max(zeros, ones) + 1) / (5 * (zeros + ones) + 2);
      return Integer.signum(ones - zeros) * Logistic.stretch(probability);
    }

    /**
     * Returns a key for a map. A record's own {@code hashCode} and {@code equals} take the JVM 30
     * ms to set up.
     *
     * <pre>
     * bits 23..16    15..8    0
     *      zeros     ones     last
     * </pre>
     */
    int key() {
      return (zeros << 16) | (ones << 8) | last;
    }
  }

  static {
    List<Counts> states = new ArrayList<>(List.of(new Counts(0, 0, 0)));
    Map<Integer, Integer> numbers = new HashMap<>();
    for (int state = 0; state < states.size(); state++) {
      Counts counts = states.get(state);
      LENGTHS[state] = (byte) (counts.zeros + counts.ones);
      STRENGTHS[state] = (short) counts.strength();
      for (int bit = 0; bit < 2; bit++) {
        Counts next = counts.after(bit);
        Integer known = numbers.putIfAbsent(next.key(), states.size());
        NEXT[2 * state + bit] = (byte) (known != null ? known : states.size());
        if (known == null) {
          states.add(next);
        }
      }
    }
  }

  private BitHistory() {}

  static byte after(int state, int bit) {
    return NEXT[(2 * state + bit) & (NEXT.length - 1)];
  }

  /** Returns how many bits the state remembers. */
  static int length(byte state) {
    return LENGTHS[state & 0xFF];
  }

  /** Returns how strongly the state predicts a 1. See {@link Logistic}. */
  static int strength(int state) {
    return STRENGTHS[state];
  }
}
