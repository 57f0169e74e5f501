package org.bitfold.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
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

  /**
   * Gives each rival so many seconds, and at least one lap. The one that has had least time goes
   * next, so quick and slow ones span the same minutes. Returns the median of each one's later half
   * of laps, when the JIT is done.
   */
  static double[] warmMedians(List<Lap> rivals, double seconds) throws IOException {
    List<List<Double>> laps = new ArrayList<>();
    rivals.forEach(rival -> laps.add(new ArrayList<>()));
    double[] spent = new double[rivals.size()];
    for (int next = 0; spent[next] < seconds; ) {
      double time = time(rivals.get(next));
      laps.get(next).add(time);
      spent[next] += time;
      for (int rival = 0; rival < spent.length; rival++) {
        next = spent[rival] < spent[next] ? rival : next;
      }
    }
    return laps.stream()
        .map(all -> all.subList(all.size() / 2, all.size()).stream().sorted().toList())
        .mapToDouble(later -> later.get(later.size() / 2))
        .toArray();
  }

  private static double time(Lap lap) throws IOException {
    long start = System.nanoTime();
    lap.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /** Returns each rival's median time in seconds. */
  static double[] medians(List<Lap> rivals, int rounds) throws IOException {
    double[][] times = new double[rivals.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int rival = 0; rival < rivals.size(); rival++) {
        times[rival][round] = time(rivals.get(rival));
      }
    }
    Arrays.stream(times).forEach(Arrays::sort);
    return Arrays.stream(times).mapToDouble(sorted -> sorted[rounds / 2]).toArray();
  }
}
