package org.bitfold.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Runs {@link FolderBenchmark} for each subject, and reports the results. */
@CommandLine.Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    description = "Measure Bitfold and its peers on a folder of files.")
public final class Suite implements Callable<Integer> {
  /** Small enough for the slowest subjects to finish a quick run in minutes. */
  private static final int QUICK_BYTES = 1 << 20;

  @CommandLine.Parameters(
      paramLabel = "FOLDER",
      description =
          "The files, which must fit in memory; or made:NAME for one of " + MadeInputs.NAMES + ".")
  String folder = "";

  @Option(
      names = "--only",
      paramLabel = "SUBJECT",
      arity = "1..*",
      description =
          "Such as lzw:bits=12, auto@9 or peer/deflater@6 (default: every codec, level and peer).")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--iterations",
      description =
          "Measured iterations, each at least half a second and one pass (default: ${DEFAULT-VALUE}).")
  int iterations = 6;

  @Option(
      names = "--quick",
      description = "Use about 1 MiB, from the starts of the files, and short iterations.")
  boolean quick;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Where to write table.md and plot.svg (default: ${DEFAULT-VALUE}).")
  Path out = Path.of("benchmark-results");

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Suite())
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  command.getErr().println("benchmarks/run: " + failure);
                  return 1;
                })
            .execute(args));
  }

  @Override
  public Integer call() throws IOException, RunnerException {
    if (iterations < 3) {
      throw new IllegalArgumentException("a margin of error needs 3 iterations or more");
    }
    int limit = quick ? QUICK_BYTES : Integer.MAX_VALUE;
    List<Row> rows = new ArrayList<>();
    for (String label : only.isEmpty() ? Subjects.all(Workload.read(folder, limit)) : only) {
      System.err.println("measuring " + label);
      rows.add(row(label, limit));
    }
    String table =
        Row.table(rows)
            + String.format(
                Locale.ROOT,
                "%n%,d bytes, one thread, Java %s; means with 95%% intervals.%n",
                rows.get(0).originalSize(),
                Runtime.version())
            + (quick
                ? String.format(
                    "A quick run ends before the JVM is warm, so it understates Java's speeds.%n")
                : "");
    Files.writeString(Files.createDirectories(out).resolve("table.md"), table);
    Files.writeString(out.resolve("plot.svg"), RowPlot.svg(rows));
    System.out.writeBytes(table.getBytes(UTF_8));
    return 0;
  }

  private Row row(String label, int limit) throws IOException, RunnerException {
    Path results = Files.createTempDirectory("bitfold-benchmark");
    try {
      Workload workload = new Workload(folder, limit, label);
      workload.verify();
      workload.saveResults(results);
      long size = workload.originalSize();
      Optional<Row.Speed> compress =
          label.equals(Subjects.READ_ONLY)
              ? Optional.empty()
              : Optional.of(measure("compress", label, limit, results, size));
      return new Row(
          label,
          size,
          workload.packedSize(),
          compress,
          measure("decompress", label, limit, results, size));
    } finally {
      org.apache.commons.io.file.PathUtils.deleteDirectory(results);
    }
  }

  private Row.Speed measure(String direction, String label, int limit, Path results, long bytes)
      throws RunnerException {
    RunResult result =
        new Runner(
                new OptionsBuilder()
                    .include(FolderBenchmark.class.getName() + "." + direction + "$")
                    .param("folder", folder)
                    .param("limit", Integer.toString(limit))
                    .param("subject", label)
                    .param("results", results.toString())
                    .forks(1)
                    // Touched in advance, so that no subject pays for the system's first mapping of
                    // a page.
                    .jvmArgs(
                        quick ? "-Xms256m" : "-Xms1g",
                        "-XX:+AlwaysPreTouch",
                        "-XX:+UseTransparentHugePages",
                        "-XX:+UseSerialGC")
                    .warmupIterations(1)
                    .warmupTime(TimeValue.milliseconds(quick ? 700 : 1500))
                    .measurementIterations(quick ? 3 : iterations)
                    .measurementTime(TimeValue.milliseconds(quick ? 150 : 500))
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .runSingle();
    Statistics passes = result.getPrimaryResult().getStatistics();
    return new Row.Speed(passes.getMean() * bytes / 1e6, passes.getMeanErrorAt(0.95) * bytes / 1e6);
  }
}
