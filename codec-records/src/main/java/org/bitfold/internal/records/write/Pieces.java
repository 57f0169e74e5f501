package org.bitfold.internal.records.write;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.GoldenRatio;

/**
 * Cuts a frame's pool into pieces that are compressed apart. The text of a large part gets its own
 * piece, so that it can be read or skipped alone, unless it has much in common with an earlier one.
 */
final class Pieces {
  /** A part with less text shares a piece, and the tables of its codes, with its neighbours. */
  private static final int MIN_SIZE = 1 << 14;

  /** Two parts are compared by this many bytes at their starts, which belong to the same rows. */
  private static final int COMPARED = 1 << 11;

  /** A part is compared with this many large parts before it. */
  private static final int MAX_COMPARED = 8;

  private static final int HASH_BITS = 16;

  /** Parts have much in common if over one in this many words of the later is in the earlier. */
  private static final int WORDS_PER_SHARED_WORD = 16;

  /** The start of a large part, and the hashes of the words of eight bytes there. */
  private record Fingerprint(int start, BitSet words) {}

  private Pieces() {}

  static List<Source> of(Source pool, List<Parts.Part> parts) {
    NavigableSet<Integer> cuts = new TreeSet<>(List.of(pool.limit()));
    List<Fingerprint> earlier = new ArrayList<>();
    for (Parts.Part part : parts) {
      if (part.pooled() >= MIN_SIZE) {
        Fingerprint own = fingerprint(pool.array(), part.start().pooled());
        cuts.add(own.start);
        cuts.add(part.end().pooled());
        for (Fingerprint other :
            earlier.subList(Math.max(0, earlier.size() - MAX_COMPARED), earlier.size())) {
          if (haveMuchInCommon(other.words, own.words)) {
            cuts.subSet(other.start + 1, own.start + 1).clear();
          }
        }
        earlier.add(own);
      }
    }
    List<Source> pieces = new ArrayList<>();
    int start = 0;
    for (int end : cuts.tailSet(1)) {
      pieces.add(Source.of(pool.array(), start, end - start));
      start = end;
    }
    return pieces;
  }

  private static Fingerprint fingerprint(byte[] pool, int start) {
    BitSet words = new BitSet(1 << HASH_BITS);
    for (int at = start; at < start + COMPARED; at++) {
      words.set(
          (int) ((Words.getLong(pool, at) * GoldenRatio.FRACTION_64) >>> (Long.SIZE - HASH_BITS)));
    }
    return new Fingerprint(start, words);
  }

  private static boolean haveMuchInCommon(BitSet earlier, BitSet later) {
    BitSet shared = (BitSet) later.clone();
    shared.and(earlier);
    return WORDS_PER_SHARED_WORD * shared.cardinality() > later.cardinality();
  }
}
