package org.bitfold.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bitfold.internal.explain.Entropy;

/** Counts each byte after its last two, from which the entropies of orders 0, 1 and 2 follow. */
final class ContextCounts {
  /** The low 16 bits of the counts by context, made on first use: 32 MiB at most. */
  private final char[][] triples = new char[1 << 16][];

  /** How often a count has passed 16 bits. It takes 65,536 bytes of input to make an entry. */
  private final Map<Integer, Long> wraps = new HashMap<>();

  private final long[] singles = new long[256];
  private final long[][] pairs = new long[256][256];
  private long size;
  private int context;

  void add(byte[] bytes, int length) {
    for (int i = 0; i < length; i++, size++) {
      int value = bytes[i] & 0xFF;
      singles[value]++;
      pairs[context & 0xFF][value] += size >= 1 ? 1 : 0;
      if (size >= 2) {
        if (triples[context] == null) {
          triples[context] = new char[256];
        }
        if (++triples[context][value] == 0) {
          wraps.merge((context << 8) | value, 1L, Long::sum);
        }
      }
      context = ((context << 8) | value) & 0xFFFF;
    }
  }

  long size() {
    return size;
  }

  long[] singles() {
    return singles.clone();
  }

  /**
   * Returns the mean bits for a byte, given the {@code order} before it, over all that have them.
   */
  double entropy(int order) {
    Stream<long[]> contexts =
        switch (order) {
          case 0 -> Stream.<long[]>of(singles);
          case 1 -> Arrays.stream(pairs);
          default -> seenContexts().mapToObj(this::countsAfter);
        };
    return contexts.mapToDouble(Entropy::totalBits).sum() / Math.max(1, size - order);
  }

  long distinctTriples() {
    return seenContexts()
        .mapToLong(seen -> Arrays.stream(countsAfter(seen)).filter(count -> count > 0).count())
        .sum();
  }

  private IntStream seenContexts() {
    return IntStream.range(0, triples.length).filter(seen -> triples[seen] != null);
  }

  private long[] countsAfter(int seen) {
    long[] counts = new long[256];
    Arrays.setAll(
        counts,
        value ->
            triples[seen][value]
                + (wraps.isEmpty() ? 0 : wraps.getOrDefault((seen << 8) | value, 0L) << 16));
    return counts;
  }
}
