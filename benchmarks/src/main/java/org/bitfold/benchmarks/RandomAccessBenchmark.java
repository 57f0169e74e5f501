package org.bitfold.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.bitfold.Bitfold;
import org.bitfold.BitfoldOutputStream;
import org.bitfold.Settings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Opens a file and reads 4 KiB at a random place, for two sizes of file. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-Xms256m", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class RandomAccessBenchmark {
  @Param({"100", "1000"})
  public int megabytes;

  private final Random random = new Random(1);
  private final ByteBuffer buffer = ByteBuffer.allocate(4096);
  private Path file = Path.of("");

  @Setup
  public void write() throws IOException {
    byte[] megabyte = new byte[1_000_000];
    for (int i = 0; i < megabyte.length; i++) {
      megabyte[i] = (byte) random.nextInt(1 + random.nextInt(40));
    }
    file = Files.createTempFile("bitfold-benchmark", ".bfz");
    try (OutputStream out =
        new BitfoldOutputStream(
            Files.newOutputStream(file), Settings.defaults().withCodec("huffman"))) {
      for (int i = 0; i < megabytes; i++) {
        out.write(megabyte);
      }
    }
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public int openAndRead() throws IOException {
    try (SeekableByteChannel channel = Bitfold.open(file)) {
      return channel
          .position(random.nextLong(channel.size() - buffer.capacity()))
          .read(buffer.clear());
    }
  }
}
