package org.bitfold.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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
  @CommandLine.Parameters(
      paramLabel = "FOLDER",
      description =
          "The files, which must fit in memory; or made:NAME for one of " + MadeInputs.NAMES + ".")
  String folder = "";

  @Option(
      names = "--only",
      paramLabel = "SUBJECT",
      arity = "1..*",
      description = "Such as lzw:bits=12, auto@9 or peer/deflater@6.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--iterations",
      description = "Measured iterations of a second or more (default: ${DEFAULT-VALUE}).")
  int iterations = 6;

  public static void main(String[] args) {
    System.exit(new CommandLine(new Suite()).execute(args));
  }

  @Override
  public Integer call() throws IOException, RunnerException {
    List<Row> rows = new ArrayList<>();
    for (String label : only) {
      Workload workload = new Workload(folder, label);
      long size = workload.originalSize();
      Optional<Row.Speed> compress =
          label.equals(Subjects.READ_ONLY)
              ? Optional.empty()
              : Optional.of(measure("compress", label, size));
      rows.add(
          new Row(
              label, size, workload.packedSize(), compress, measure("decompress", label, size)));
    }
    System.out.writeBytes(Row.table(rows).getBytes(UTF_8));
    return 0;
  }

  private Row.Speed measure(String direction, String label, long bytes) throws RunnerException {
    RunResult result =
        new Runner(
                new OptionsBuilder()
                    .include(FolderBenchmark.class.getName() + "." + direction + "$")
                    .param("folder", folder)
                    .param("subject", label)
                    .forks(1)
                    // Touched in advance, so that no subject pays for the system's first mapping of
                    // a page.
                    .jvmArgs(
                        "-Xms1g",
                        "-XX:+AlwaysPreTouch",
                        "-XX:+UseTransparentHugePages",
                        "-XX:+UseSerialGC")
                    .warmupIterations(1)
                    .warmupTime(TimeValue.milliseconds(1500))
                    .measurementIterations(iterations)
                    .measurementTime(TimeValue.milliseconds(500))
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .runSingle();
    Statistics passes = result.getPrimaryResult().getStatistics();
    return new Row.Speed(passes.getMean() * bytes / 1e6, passes.getMeanErrorAt(0.95) * bytes / 1e6);
  }
}
