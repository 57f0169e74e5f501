package org.bitfold.benchmarks;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdDecompressCtx;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.bitfold.Bitfold;

/**
 * Measures single calls on pieces of files, from an array to a new array, as a service makes them.
 */
public final class CallSuite {
  private static final List<Integer> PIECE_KIB = List.of(4, 16, 64);

  /** Each file gives this many bytes of pieces, from all over it. */
  private static final int BYTES_PER_FILE = 256 << 10;

  private static final double SECONDS = 5;
  private static final int ZSTD_LEVEL = 3;

  private interface Call {
    byte[] on(byte[] input) throws IOException;
  }

  /** A rival's laps over all pieces. */
  private record Laps(long packedSize, Race.Lap compress, Race.Lap decompress) {}

  private CallSuite() {}

  public static void main(String[] args) throws IOException {
    if (args.length != 1) {
      System.err.println("usage: benchmarks/run calls FOLDER");
      System.exit(2);
    }
    List<byte[]> files = Workload.read(args[0], Integer.MAX_VALUE);
    System.out.println(
        "| Piece | Size over zstd's | Microseconds | Speed over zstd's | Speed over zstd's with a kept context | Allocated, over the piece |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    for (int kib : PIECE_KIB) {
      measure(pieces(files, kib << 10));
    }
  }

  private static List<byte[]> pieces(List<byte[]> files, int size) {
    List<byte[]> pieces = new ArrayList<>();
    for (byte[] file : files) {
      int count = Math.min(file.length, BYTES_PER_FILE) / size;
      for (int i = 0; i < count; i++) {
        int from = (int) ((long) i * (file.length / size) / count) * size;
        pieces.add(Arrays.copyOfRange(file, from, from + size));
      }
    }
    return pieces;
  }

  private static void measure(List<byte[]> pieces) throws IOException {
    int size = pieces.get(0).length;
    try (ZstdCompressCtx writer = new ZstdCompressCtx().setLevel(ZSTD_LEVEL);
        ZstdDecompressCtx reader = new ZstdDecompressCtx()) {
      Laps ours = laps(pieces, Bitfold::compress, Bitfold::decompress);
      Laps zstd =
          laps(
              pieces,
              piece -> Zstd.compress(piece, ZSTD_LEVEL),
              packed -> Zstd.decompress(packed, size));
      Laps kept = laps(pieces, writer::compress, packed -> reader.decompress(packed, size));
      double[] times =
          Race.warmMedians(
              List.of(
                  ours.compress,
                  ours.decompress,
                  zstd.compress,
                  zstd.decompress,
                  kept.compress,
                  kept.decompress),
              SECONDS);
      double bytes = (double) size * pieces.size();
      System.out.printf(
          Locale.ROOT,
          "| %d KiB | %.3f | %.0f / %.0f | %.2f / %.2f | %.2f / %.2f | %.1f / %.1f |%n",
          size >> 10,
          (double) ours.packedSize / zstd.packedSize,
          1e6 * times[0] / pieces.size(),
          1e6 * times[1] / pieces.size(),
          times[2] / times[0],
          times[3] / times[1],
          times[4] / times[0],
          times[5] / times[1],
          allocatedBy(ours.compress) / bytes,
          allocatedBy(ours.decompress) / bytes);
    }
  }

  private static Laps laps(List<byte[]> pieces, Call compress, Call decompress) throws IOException {
    List<byte[]> packed = new ArrayList<>();
    for (byte[] piece : pieces) {
      packed.add(compress.on(piece));
      if (!Arrays.equals(decompress.on(packed.get(packed.size() - 1)), piece)) {
        throw new IOException("a piece did not come back as it was");
      }
    }
    return new Laps(
        packed.stream().mapToLong(bytes -> bytes.length).sum(),
        lap(compress, pieces),
        lap(decompress, packed));
  }

  private static Race.Lap lap(Call call, List<byte[]> inputs) {
    return () -> {
      for (byte[] input : inputs) {
        call.on(input);
      }
    };
  }

  private static long allocatedBy(Race.Lap lap) throws IOException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    lap.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
