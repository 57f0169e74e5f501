package org.bitfold.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One operation is one pass over a folder, on one thread. {@link Suite} sets the parameters. */
@State(Scope.Thread)
public class FolderBenchmark {
  @Param(".")
  public String folder = "";

  @Param("2147483647")
  public int limit;

  /** Where the suite has put the compressed files. */
  @Param(".")
  public String results = "";

  @Param("huffman")
  public String subject = "";

  @SuppressWarnings("NullAway.Init") // JMH calls load first.
  private Workload workload;

  @Setup
  public void load() throws IOException {
    workload = new Workload(folder, limit, subject);
    workload.loadResults(Path.of(results));
  }

  @Benchmark
  public long compress() throws IOException {
    return workload.compress();
  }

  @Benchmark
  public long decompress() throws IOException {
    return workload.decompress();
  }
}
