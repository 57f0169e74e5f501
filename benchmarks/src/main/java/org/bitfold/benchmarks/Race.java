package org.bitfold.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Times rivals in turns, so that a machine whose speed drifts treats them alike. */
final class Race {
  private static final long WARM_UP_NANOS = 300_000_000;

  interface Lap {
    void run() throws IOException;
  }

  private Race() {}

  /** Runs each rival for a while, so that the JIT has compiled it. */
  static void warmUp(List<Lap> rivals) throws IOException {
    for (Lap rival : rivals) {
      for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
        rival.run();
      }
    }
  }

  /** Returns each rival's median time in seconds. */
  static double[] medians(List<Lap> rivals, int rounds) throws IOException {
    double[][] times = new double[rivals.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int rival = 0; rival < rivals.size(); rival++) {
        long start = System.nanoTime();
        rivals.get(rival).run();
        times[rival][round] = (System.nanoTime() - start) / 1e9;
      }
    }
    Arrays.stream(times).forEach(Arrays::sort);
    return Arrays.stream(times).mapToDouble(sorted -> sorted[rounds / 2]).toArray();
  }
}
