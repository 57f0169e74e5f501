package org.bitfold.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Measures subjects in turns in one warm JVM, which keeps their ratios steadier than a JVM for each
 * does.
 */
@CommandLine.Command(
    name = "benchmarks/run race",
    mixinStandardHelpOptions = true,
    description = "Measure subjects in turns, and set each against the first.")
public final class RaceSuite implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "FOLDER",
      description = "The files, which must fit in memory.")
  String folder = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "SUBJECT",
      description = "Such as peer/zstd-jni@3 or auto@5. The word codecs stands for every codec.")
  List<String> given = new ArrayList<>();

  @Option(
      names = "--seconds",
      description = "The time for each subject and direction (default: ${DEFAULT-VALUE}).")
  double seconds = 8;

  @Option(
      names = "--bytes",
      description = "Use only about so many bytes, from the starts of the files.")
  int limit = Integer.MAX_VALUE;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draw size against speed, as SVG.")
  @Nullable Path plot;

  public static void main(String[] args) {
    System.exit(new CommandLine(new RaceSuite()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    List<Row> rows =
        measure(
            given.stream()
                .flatMap(
                    label -> label.equals("codecs") ? Subjects.codecs().stream() : Stream.of(label))
                .toList());
    Row first = rows.get(0);
    System.out.println(
        "| Subject | Bytes | Size | Compress MB/s | Speed | Decompress MB/s | Speed |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|");
    for (Row row : rows) {
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %,d | %.3f | %s | %s |%n",
          row.label(),
          row.packedSize(),
          (double) row.packedSize() / first.packedSize(),
          cells(row.compress().orElseThrow(), first.compress().orElseThrow()),
          cells(row.decompress(), first.decompress()));
    }
    if (plot != null) {
      Files.writeString(plot, RowPlot.svg(rows));
    }
    return 0;
  }

  private List<Row> measure(List<String> labels) throws IOException {
    List<byte[]> files = Workload.read(folder, limit);
    List<Workload> workloads = labels.stream().map(label -> new Workload(files, label)).toList();
    List<Race.Lap> laps = new ArrayList<>();
    for (Workload workload : workloads) {
      workload.verify();
      laps.add(workload::compress);
      laps.add(workload::decompress);
    }
    double[] times = Race.warmMedians(laps, seconds);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      long size = workloads.get(i).originalSize();
      rows.add(
          new Row(
              labels.get(i),
              size,
              workloads.get(i).packedSize(),
              Optional.of(new Row.Speed(size / 1e6 / times[2 * i], 0)),
              new Row.Speed(size / 1e6 / times[2 * i + 1], 0)));
    }
    return rows;
  }

  private static String cells(Row.Speed speed, Row.Speed first) {
    double ratio = speed.mean() / first.mean();
    return String.format(
        Locale.ROOT,
        (speed.mean() < 10 ? "%.1f" : "%,.0f") + (ratio < 0.1 ? " | %.3f" : " | %.2f"),
        speed.mean(),
        ratio);
  }
}
