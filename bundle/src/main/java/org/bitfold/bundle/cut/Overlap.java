package org.bitfold.bundle.cut;

import java.util.Arrays;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.BitCounts;
import org.bitfold.internal.entropy.GoldenRatio;

/**
 * Measures what the parts of a batch have in common, on a sample of its eight-byte words.
 *
 * <p>A word is <i>fresh</i> where it occurs first, so fresh words tell about how large the output
 * will be. A word is <i>borrowed</i> if it last occurred in an earlier part. A cut between the two
 * would make it fresh again.
 */
final class Overlap {
  /** The log2 of about how many words are sampled, if the batch has from 128 KiB to 8 MiB. */
  private static final int SAMPLE_BITS = 15;

  /** One word in four at most is sampled. */
  private static final int MIN_SKIP_BITS = 2;

  // Multiplying a word by this mixes each of its bytes into the next three. Its upper four bytes
  // are thus hashes of four bytes each.
  private static final long MIXER = GoldenRatio.PRIME_32 & 0xFFFFFFFFL;
  private static final int LANES = Integer.BYTES;
  private static final int ONES = 0x01010101;
  private static final int LOW_BITS = 0x7F * ONES;

  /** The sample fills at most one slot of the table in this many. */
  private static final int SLOTS_PER_WORD = 4;

  /**
   * One call samples only this many positions. With many short calls, the JIT compiles that loop
   * early.
   */
  private static final int STEP = 1 << 10;

  private final int[] fresh;
  private final int[] crossing;
  private int allFresh;
  private final int[] borrowed;

  /** Takes the stream offsets at which the parts start, in order. */
  Overlap(Source bytes, long[] starts) {
    fresh = new int[starts.length];
    crossing = new int[starts.length + 1];
    borrowed = new int[starts.length];
    count(bytes, starts);
    // Each borrowed word has added 1 where it starts to cross, and taken 1 where it ends.
    for (int part = 1; part < crossing.length; part++) {
      crossing[part] += crossing[part - 1];
    }
  }

  int fresh(int part) {
    return fresh[part];
  }

  int fresh() {
    return allFresh;
  }

  int borrowed(int part) {
    return borrowed[part];
  }

  /** Returns how many words are borrowed across the start of a part. */
  int crossing(int part) {
    return crossing[part];
  }

  private void count(Source bytes, long[] starts) {
    int length = bytes.remaining();
    int lengthBits = Integer.SIZE - Integer.numberOfLeadingZeros(length);
    int skipBits = Math.max(MIN_SKIP_BITS, Math.min(Byte.SIZE, lengthBits - SAMPLE_BITS));
    int[] last = new int[SLOTS_PER_WORD * Integer.highestOneBit(Math.max(1, length >> skipBits))];
    int laneMask = (0xFF << (Byte.SIZE - skipBits) & 0xFF) * ONES;
    int[] sampled = new int[STEP];
    int stop = length - Long.BYTES - LANES;
    for (int from = 1, part = 0; from < stop; from += STEP) {
      int count = sample(bytes, from, Math.min(stop, from + STEP), laneMask, sampled);
      for (int i = 0; i < count; i++) {
        while (part + 1 < starts.length && bytes.streamOffset() + sampled[i] >= starts[part + 1]) {
          part++;
        }
        note(bytes, sampled[i], last, starts, part);
      }
    }
  }

  /**
   * Words are sampled by a hash of their first bytes, so that every copy of a sampled word is seen.
   * A word is taken if the masked bits of that hash are all 1, which they are not in a run of
   * zeros.
   */
  private static int sample(Source bytes, int from, int to, int laneMask, int[] sampled) {
    byte[] array = bytes.array();
    int base = bytes.position();
    // The caller stops where the last lane still has a whole word.
    assert to + LANES + Long.BYTES <= bytes.remaining();
    int count = 0;
    for (int at = from; at < to; at += LANES) {
      int missing = ~(int) ((Words.getLong(array, base + at) * MIXER) >>> Integer.SIZE) & laneMask;
      // This has the top bit of each lane that is 0.
      for (int taken = ~(((missing & LOW_BITS) + LOW_BITS) | missing | LOW_BITS);
          taken != 0;
          taken &= taken - 1) {
        sampled[count++] = at + 1 + BitCounts.trailingZeros(taken) / Byte.SIZE;
      }
    }
    return count;
  }

  private void note(Source bytes, int at, int[] last, long[] starts, int part) {
    long word = Words.getLong(bytes.array(), bytes.position() + at);
    int slot =
        (int) ((word * GoldenRatio.FRACTION_64) >>> Long.numberOfLeadingZeros(last.length - 1L));
    int earlier = last[slot];
    last[slot] = at;
    if (Words.getLong(bytes.array(), bytes.position() + earlier) != word) {
      fresh[part]++;
      allFresh++;
    } else if (bytes.streamOffset() + earlier < starts[part]) {
      int found = Arrays.binarySearch(starts, bytes.streamOffset() + earlier);
      crossing[found >= 0 ? found + 1 : -found - 1]++;
      crossing[part + 1]--;
      borrowed[part]++;
    }
  }
}
