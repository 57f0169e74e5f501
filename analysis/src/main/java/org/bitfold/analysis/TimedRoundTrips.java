package org.bitfold.analysis;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bitfold.internal.spec.Blame;

/** One contender's timed round trips over some files. The best pass leaves out the warm-up. */
final class TimedRoundTrips {
  /** On a small file, the first pass takes about this many times as long as the second. */
  private static final int FIRST_PASS_SLOWNESS = 4;

  private final Contender contender;
  private final List<byte[]> files;
  private final Optional<Blame> plugins;
  private long compressedSize;
  private long bestCompressNanos = Long.MAX_VALUE;
  private long bestDecompressNanos = Long.MAX_VALUE;

  /** The time of all passes but the first, which also loads classes. */
  private long repeatedNanos;

  TimedRoundTrips(Contender contender, List<byte[]> files) {
    this.contender = contender;
    this.files = files;
    plugins = contender.plugins();
  }

  Contender contender() {
    return contender;
  }

  void pass() throws IOException {
    long size = 0;
    long compressNanos = 1;
    long decompressNanos = 1;
    for (byte[] file : files) {
      // A plugin that changes its input must not spoil the file for the others.
      byte[] input = plugins.isPresent() ? file.clone() : file;
      long start = System.nanoTime();
      byte[] packed = contender.compress(input);
      long middle = System.nanoTime();
      byte[] back = contender.decompress(packed);
      decompressNanos += System.nanoTime() - middle;
      compressNanos += middle - start;
      if (plugins.isPresent() && !Arrays.equals(input, file)) {
        throw plugins.get().failure("changed its input");
      }
      if (!Arrays.equals(back, file)) {
        throw new IOException("the round trip gave other bytes");
      }
      size += packed.length;
    }
    compressedSize = size;
    repeatedNanos += bestCompressNanos == Long.MAX_VALUE ? 0 : compressNanos + decompressNanos;
    bestCompressNanos = Math.min(bestCompressNanos, compressNanos);
    bestDecompressNanos = Math.min(bestDecompressNanos, decompressNanos);
  }

  long passNanos() {
    return bestCompressNanos + bestDecompressNanos;
  }

  /** Returns an estimate of the time that repeats will have taken after one more. */
  long nanosAfterAnotherPass() {
    return repeatedNanos == 0 ? passNanos() / FIRST_PASS_SLOWNESS : repeatedNanos + passNanos();
  }

  Comparison.Result result(long size) {
    return new Comparison.Result(
        contender,
        compressedSize,
        size * 1e3 / bestCompressNanos,
        size * 1e3 / bestDecompressNanos);
  }
}
