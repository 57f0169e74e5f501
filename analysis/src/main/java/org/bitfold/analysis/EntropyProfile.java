package org.bitfold.analysis;

import java.util.Arrays;
import java.util.List;
import org.bitfold.internal.explain.Entropy;

/**
 * The entropy along a stream of unknown length. When the windows run out, they are joined in pairs.
 */
final class EntropyProfile {
  private static final int WINDOWS = 256;

  private final long[][] counts = new long[WINDOWS][256];
  private int windowBits = 10;
  private long size;

  void add(byte[] bytes, int length) {
    for (int i = 0; i < length; i++, size++) {
      if (size >>> windowBits == WINDOWS) {
        joinPairs();
      }
      counts[(int) (size >>> windowBits)][bytes[i] & 0xFF]++;
    }
  }

  long windowSize() {
    return 1L << windowBits;
  }

  List<Double> entropies() {
    // A sliver at the end would look orderly only because it is short.
    return Arrays.stream(counts)
        .limit(Math.max(Long.signum(size), (size + windowSize() / 2) >>> windowBits))
        .map(Entropy::perSymbol)
        .toList();
  }

  private void joinPairs() {
    for (int window = 0; window < WINDOWS; window++) {
      for (int value = 0; value < 256; value++) {
        counts[window][value] =
            window < WINDOWS / 2 ? counts[2 * window][value] + counts[2 * window + 1][value] : 0;
      }
    }
    windowBits++;
  }
}
