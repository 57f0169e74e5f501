package org.bitfold.bundle;

import java.util.Arrays;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;

/**
 * Measures what the parts of a batch have in common, on a sample of its eight-byte words.
 *
 * <p>A word is <i>fresh</i> where it occurs first, so fresh words tell about how large the output
 * will be. A word is <i>borrowed</i> if it last occurred in an earlier part. A cut between the two
 * would make it fresh again.
 */
final class Overlap {
  private static final int MAX_TABLE_BITS = 18;

  private final int[] fresh;
  private final int[] crossing;
  private int borrowed;

  /** Takes the stream offsets at which the parts start, in order. */
  Overlap(Source bytes, long[] starts) {
    fresh = new int[starts.length];
    crossing = new int[starts.length + 1];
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
    return Arrays.stream(fresh).sum();
  }

  int borrowed() {
    return borrowed;
  }

  /** Returns how many words are borrowed across the start of a part. */
  int crossing(int part) {
    return crossing[part];
  }

  /** Words are sampled by their hash, so that every copy of a sampled word is seen. */
  private void count(Source bytes, long[] starts) {
    byte[] array = bytes.array();
    int base = bytes.position();
    int length = bytes.remaining();
    int lengthBits = Integer.SIZE - Integer.numberOfLeadingZeros(length);
    int tableBits = Math.min(MAX_TABLE_BITS, lengthBits);
    int[] last = new int[1 << tableBits];
    // The sample fills at most a quarter of the table.
    int skipMask = (4 << (lengthBits - tableBits)) - 1;
    for (int at = 1, part = 0; at <= length - Long.BYTES; at++) {
      long word = Words.getLong(array, base + at);
      long hash = word * 0x9E3779B97F4A7C15L;
      if (((hash >>> 32) & skipMask) != 0) {
        continue;
      }
      while (part + 1 < starts.length && bytes.streamOffset() + at >= starts[part + 1]) {
        part++;
      }
      int slot = (int) (hash >>> -tableBits);
      int earlier = last[slot];
      last[slot] = at;
      if (Words.getLong(array, base + earlier) != word) {
        fresh[part]++;
      } else if (bytes.streamOffset() + earlier < starts[part]) {
        int found = Arrays.binarySearch(starts, bytes.streamOffset() + earlier);
        crossing[found >= 0 ? found + 1 : -found - 1]++;
        crossing[part + 1]--;
        borrowed++;
      }
    }
  }
}
