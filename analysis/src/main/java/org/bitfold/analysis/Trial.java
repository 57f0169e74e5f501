package org.bitfold.analysis;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** One contender's timed round trips over some files. The best pass leaves out the warm-up. */
final class Trial {
  /** On a small file, the first pass takes about this many times as long as the second. */
  private static final int FIRST_PASS_SLOWNESS = 4;

  private final Contender contender;
  private final List<byte[]> files;
  private long compressedSize;
  private long bestCompressNanos = Long.MAX_VALUE;
  private long bestDecompressNanos = Long.MAX_VALUE;

  /** The time of all passes but the first, which also loads classes. */
  private long repeatedNanos;

  Trial(Contender contender, List<byte[]> files) {
    this.contender = contender;
    this.files = files;
  }

  Contender contender() {
    return contender;
  }

  void pass() throws IOException {
    long size = 0;
    long compressNanos = 1;
    long decompressNanos = 1;
    for (byte[] file : files) {
      long start = System.nanoTime();
      byte[] packed = contender.compress(file);
      long middle = System.nanoTime();
      byte[] back = contender.decompress(packed);
      decompressNanos += System.nanoTime() - middle;
      compressNanos += middle - start;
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
