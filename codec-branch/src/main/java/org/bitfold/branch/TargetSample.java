package org.bitfold.branch;

import java.util.Arrays;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.GoldenRatio;

/**
 * Finds out from a sample which kinds of instruction repeat their targets more often than their
 * distances. In an object file none does, since its distances are placeholders until it is linked.
 */
final class TargetSample {
  private static final int TABLE_BITS = 12;
  static final int MEMORY =
      Integer.BYTES * ((2 << TABLE_BITS) + InstructionSet.KINDS) + InstructionSet.KINDS;

  // The sample is at most this many runs of this many bytes.
  private static final int PLACES = 8;
  private static final int RUN = 16 << 10;

  /** A kind needs this many more repeated targets than distances. Two or three occur by chance. */
  private static final int MIN_LEAD = 4;

  private final InstructionSet set;
  private final boolean[] allKinds = new boolean[InstructionSet.KINDS];
  private final int[] leads = new int[InstructionSet.KINDS];

  /** The last distances, and the last targets, by their hashes. */
  private final int[] distances = new int[1 << TABLE_BITS];

  private final int[] targets = new int[1 << TABLE_BITS];

  TargetSample(InstructionSet set) {
    this.set = set;
    Arrays.fill(allKinds, true);
  }

  /** Sets the kinds that gain from being made absolute, and returns whether there are any. */
  boolean choose(Stretch stretch, byte[] bytes, int blockStart, boolean[] kinds) {
    // Short stretches use the start of the tables, so that clearing takes no longer than reading.
    int size = Math.min(1 << TABLE_BITS, Integer.highestOneBit(stretch.length() | 1));
    Arrays.fill(distances, 0, size, 0);
    Arrays.fill(targets, 0, size, 0);
    Arrays.fill(leads, 0);
    int start = blockStart + stretch.offset();
    int places = Math.min(PLACES, 1 + stretch.length() / RUN);
    // The mask rounds down to a multiple of the alignment.
    int spacing = stretch.length() / places & -set.alignment();
    for (int place = 0; place < places; place++) {
      int from = start + place * spacing;
      int to = from + Math.min(RUN, spacing);
      Sites sites = new Sites(set, bytes, from, to, allKinds);
      for (int site = sites.next(); site >= 0; site = sites.next()) {
        int kind = set.kind(bytes, site);
        int distance = set.distance(Words.getInt(bytes, site), kind);
        int target = stretch.move(set, kind, distance, site - start, 1);
        if (target != distance) {
          leads[kind] += note(targets, size, target) - note(distances, size, distance);
        }
      }
    }
    boolean any = false;
    for (int kind = 0; kind < kinds.length; kind++) {
      kinds[kind] = leads[kind] >= MIN_LEAD;
      any |= kinds[kind];
    }
    return any;
  }

  /** Returns 1 if the value was there already. */
  private static int note(int[] table, int size, int value) {
    int slot = ((value * GoldenRatio.PRIME_32) >>> (Integer.SIZE - TABLE_BITS)) & (size - 1);
    int seen = table[slot] == value ? 1 : 0;
    table[slot] = value;
    return seen;
  }
}
