package org.bitfold.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.zip.Deflater;
import org.bitfold.Bitfold;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One operation is 10,000 one-shot calls, each on its own message of 1 KiB. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 8, time = 1)
public class MessageBenchmark {
  private static final int SIZE = 1024;
  private final byte[][] messages = new byte[10_000][];

  public MessageBenchmark() {
    byte[] text = MadeInputs.text(new Random(1), messages.length * SIZE);
    Arrays.setAll(messages, i -> Arrays.copyOfRange(text, i * SIZE, (i + 1) * SIZE));
  }

  @Benchmark
  public long bitfold() throws IOException {
    long total = 0;
    for (byte[] message : messages) {
      total += Bitfold.compress(message).length;
    }
    return total;
  }

  @Benchmark
  public long deflater() {
    byte[] packed = new byte[2 * SIZE];
    long total = 0;
    for (byte[] message : messages) {
      Deflater deflater = new Deflater();
      deflater.setInput(message);
      deflater.finish();
      total += deflater.deflate(packed);
      deflater.end();
    }
    return total;
  }
}
