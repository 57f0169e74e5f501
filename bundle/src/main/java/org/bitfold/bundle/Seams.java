package org.bitfold.bundle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.recognise.Member;

/**
 * Finds the edges of large members where what comes before and after has little in common.
 *
 * <p>{@code bwt} sorts a whole block, so a log and a table in one block spoil each other's
 * statistics. Two versions of one file gain from sharing a block, even with others between them.
 */
final class Seams {
  /** The first level that sorts blocks. A search for matches loses nothing to a stranger. */
  static final int FIRST_LEVEL = 8;

  private static final int LARGE_MEMBER = 128 << 10;
  private static final int TABLE_BITS = 18;

  /** Repeats across a seam may come to this share of the new words on its poorer side. */
  private static final double MAX_SHARED = 0.1;

  private final Source bytes;

  /** The batch is judged in parts: each large member, and what lies between them. */
  private final int[] starts;

  /** For each part, the sampled words that occur first in it. */
  private final int[] fresh;

  /** For each part, the repeats that reach over its start, less those over the last part's. */
  private final int[] moreCrossing;

  private Seams(Source bytes, int[] starts) {
    this.bytes = bytes;
    this.starts = starts;
    fresh = new int[starts.length];
    moreCrossing = new int[starts.length + 1];
  }

  /** Returns stream offsets, in order. */
  static List<Long> find(Source bytes, List<Member> members) {
    List<Integer> starts = new ArrayList<>(List.of(0));
    for (Member member : members) {
      for (long edge : new long[] {member.start(), member.end()}) {
        long at = edge - bytes.streamOffset();
        if (member.length() >= LARGE_MEMBER
            && at - starts.get(starts.size() - 1) >= Cuts.MIN_BLOCK
            && bytes.remaining() - at >= Cuts.MIN_BLOCK) {
          starts.add((int) at);
        }
      }
    }
    return starts.size() == 1
        ? List.of()
        : new Seams(bytes, starts.stream().mapToInt(Integer::intValue).toArray()).find();
  }

  private List<Long> find() {
    countRepeats();
    List<Long> seams = new ArrayList<>();
    long before = fresh[0];
    long after = Arrays.stream(fresh).sum() - before;
    int crossing = 0;
    for (int part = 1; part < starts.length; part++) {
      crossing += moreCrossing[part];
      if (crossing < MAX_SHARED * Math.min(before, after)) {
        seams.add(bytes.streamOffset() + starts[part]);
        before = 0;
      }
      before += fresh[part];
      after -= fresh[part];
    }
    return seams;
  }

  /** Words are sampled by their hash, so that every copy of a sampled word is seen. */
  private void countRepeats() {
    byte[] array = bytes.array();
    int base = bytes.position();
    int[] last = new int[1 << TABLE_BITS];
    int skipMask = Integer.highestOneBit(1 + (bytes.remaining() >> (TABLE_BITS - 2))) - 1;
    for (int at = 1, part = 0; at <= bytes.remaining() - Long.BYTES; at++) {
      long word = Words.getLong(array, base + at);
      long hash = word * 0x9E3779B97F4A7C15L;
      if (((hash >>> 32) & skipMask) != 0) {
        continue;
      }
      while (part + 1 < starts.length && at >= starts[part + 1]) {
        part++;
      }
      int slot = (int) (hash >>> -TABLE_BITS);
      int earlier = last[slot];
      last[slot] = at;
      if (Words.getLong(array, base + earlier) != word) {
        fresh[part]++;
      } else if (earlier < starts[part]) {
        int found = Arrays.binarySearch(starts, earlier);
        moreCrossing[found >= 0 ? found + 1 : -found - 1]++;
        moreCrossing[part + 1]--;
      }
    }
  }
}
