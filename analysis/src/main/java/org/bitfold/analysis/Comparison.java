package org.bitfold.analysis;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.bitfold.BitfoldOutputStream;
import org.bitfold.Problem;
import org.bitfold.Settings;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.explain.Show;
import org.bitfold.internal.format.CompressedFormats;

/**
 * Real sizes and warmed-up speeds of several settings on the same files, beside the JDK's deflate.
 * A comparison does not change once it is made, so threads may share it.
 */
public final class Comparison {
  // The time for repeated passes, in all and for one contender.
  private static final long MAX_NANOS = 2_200_000_000L;
  private static final long MAX_NANOS_EACH = 800_000_000;

  /** One contender's totals over all files. */
  public static final class Result {
    private final Contender contender;
    private final long compressedSize;
    private final double compressSpeed;
    private final double decompressSpeed;

    Result(Contender contender, long compressedSize, double compressSpeed, double decompressSpeed) {
      this.contender = contender;
      this.compressedSize = compressedSize;
      this.compressSpeed = compressSpeed;
      this.decompressSpeed = decompressSpeed;
    }

    /** Returns the spec, with the level if that is not the default, or the yardstick's name. */
    public String label() {
      return contender.label();
    }

    /** Returns the command line that compresses this way; it is empty for the yardstick. */
    public String command() {
      return contender.command();
    }

    /** Returns the bytes written, containers included. */
    public long compressedSize() {
      return compressedSize;
    }

    /** Returns the megabytes (10^6) of original data compressed in a second, on one thread. */
    public double compressSpeed() {
      return compressSpeed;
    }

    /** Returns the megabytes (10^6) of original data restored in a second, on one thread. */
    public double decompressSpeed() {
      return decompressSpeed;
    }
  }

  private final long size;
  private final double[] entropies = new double[3];
  private final List<Result> results = new ArrayList<>();
  private final List<Problem> failures = new ArrayList<>();
  private final List<Section> remarks = new ArrayList<>();

  Comparison(long size, List<Result> results) {
    this.size = size;
    this.results.addAll(results);
  }

  /**
   * Compresses each file on its own with each candidate, and verifies the round trip. Round trips
   * are then repeated for about two seconds in all, and the best times count. A candidate whose
   * codec fails causes no exception: it gets a line in {@link #failures}, and the others go on.
   *
   * @param files the contents, which are left unchanged
   * @param candidates the settings to try; all run on one thread
   * @param finished a callback on the calling thread, which gets each label after its first round
   *     trip; the yardstick's is the last
   * @throws IllegalArgumentException if a spec is bad, before anything runs
   */
  public static Comparison of(
      List<byte[]> files, List<Settings> candidates, Consumer<String> finished) throws IOException {
    List<Contender> contenders = new ArrayList<>();
    for (Settings candidate : candidates) {
      new BitfoldOutputStream(OutputStream.nullOutputStream(), candidate).close();
      contenders.add(new Contender.OfBitfold(candidate.withThreads(1).withVerify(false)));
    }
    contenders.add(new Contender.Deflate());
    Comparison comparison =
        new Comparison(files.stream().mapToLong(file -> file.length).sum(), List.of());
    List<TimedRoundTrips> trials = new ArrayList<>();
    for (Contender contender : contenders) {
      TimedRoundTrips trial = new TimedRoundTrips(contender, files);
      if (comparison.run(trial)) {
        trials.add(trial);
      }
      finished.accept(contender.label());
    }
    comparison.repeat(trials);
    trials.forEach(trial -> comparison.results.add(trial.result(comparison.size)));
    comparison.results.sort(
        Comparator.comparingLong(Result::compressedSize)
            .thenComparingDouble(result -> -result.compressSpeed));
    for (byte[] file : files) {
      ContextCounts contexts = new ContextCounts();
      contexts.add(file, file.length);
      Arrays.setAll(
          comparison.entropies,
          order ->
              comparison.entropies[order]
                  + contexts.entropy(order) * file.length / Math.max(1, comparison.size));
    }
    comparison.remarkOnCompressed(files);
    return comparison;
  }

  /**
   * Returns a remark such as "looks like a PNG picture, which is compressed already", if one is
   * due.
   */
  public static Optional<String> remarkOn(byte[] file) {
    return CompressedFormats.remarkOn(Source.of(file));
  }

  private void remarkOnCompressed(List<byte[]> files) {
    List<String> found = files.stream().flatMap(file -> remarkOn(file).stream()).toList();
    if (!found.isEmpty()) {
      String subject = files.size() == 1 ? "The input " : "One file ";
      String others = found.size() == 1 ? "" : " (" + found.size() + " such files in all)";
      remarks.add(
          new Section.Note(subject + found.get(0) + others + ". Expect little gain there."));
    }
  }

  /** Returns the files' total size. */
  public long size() {
    return size;
  }

  /** Returns those whose round trip held, smallest first. */
  public List<Result> results() {
    return List.copyOf(results);
  }

  /**
   * Returns a line for each candidate that failed, with the codec, a plugin's jar and the cause.
   */
  public List<String> failures() {
    return failures.stream().map(Problem::toString).toList();
  }

  /** Returns the {@link #failures}, with their remedies apart. */
  public List<Problem> problems() {
    return List.copyOf(failures);
  }

  /** Returns whether no other result is both at most as large and faster to compress. */
  public boolean isUnbeaten(Result result) {
    return results.stream()
        .noneMatch(
            other ->
                other.compressedSize <= result.compressedSize
                    && other.compressSpeed > result.compressSpeed);
  }

  /** Returns the results and the commands to use, for people to read. */
  public List<Section> sections() {
    List<List<String>> rows = new ArrayList<>();
    List<List<String>> commands = new ArrayList<>();
    for (Result result : results) {
      String ratio = Show.decimal((double) size / result.compressedSize, 3);
      rows.add(
          Show.row(
              isUnbeaten(result) ? "*" : "",
              result.label(),
              result.compressedSize,
              ratio,
              Show.saving(8.0 * result.compressedSize, size),
              Show.decimal(bitsPerByte(result), 3),
              Show.decimal(result.compressSpeed, 1),
              Show.decimal(result.decompressSpeed, 1)));
      if (!result.command().isEmpty()
          && (commands.isEmpty() || (isUnbeaten(result) && result.compressedSize < size))) {
        commands.add(
            Show.row(
                commands.isEmpty() ? "smallest" : "faster",
                ratio,
                Show.decimal(result.compressSpeed, 1),
                result.command() + " FILE"));
      }
    }
    List<Section> sections =
        new ArrayList<>(
            List.of(
                new Section.Table(
                    size + " bytes, one thread, round trips verified",
                    List.of(
                        "",
                        "codec",
                        "bytes",
                        "ratio",
                        "saving",
                        "bits/byte",
                        "compress MB/s",
                        "decompress MB/s"),
                    rows),
                new Section.Note("* No other is both as small and faster to compress."),
                new Section.Table(
                    "Commands to use", List.of("for", "ratio", "MB/s", "command"), commands)));
    sections.addAll(remarks);
    return List.copyOf(sections);
  }

  double bitsPerByte(Result result) {
    return size == 0 ? 0 : 8.0 * result.compressedSize / size;
  }

  double entropy(int order) {
    return entropies[order];
  }

  /**
   * Repeats the trials until the time is spent, so that their code gets compiled. They take turns,
   * with an equal share of the time each, so that none is timed only while the compiler is busy.
   */
  private void repeat(List<TimedRoundTrips> trials) {
    long deadline = System.nanoTime() + Math.min(MAX_NANOS, trials.size() * MAX_NANOS_EACH);
    PriorityQueue<TimedRoundTrips> turns =
        new PriorityQueue<>(Comparator.comparingLong(TimedRoundTrips::nanosAfterAnotherPass));
    turns.addAll(trials);
    while (!turns.isEmpty() && System.nanoTime() + turns.element().passNanos() < deadline) {
      TimedRoundTrips trial = turns.remove();
      if (run(trial)) {
        turns.add(trial);
      } else {
        trials.remove(trial);
      }
    }
  }

  private boolean run(TimedRoundTrips trial) {
    try {
      trial.pass();
      return true;
    } catch (IOException e) {
      Problem problem = Problem.of(e);
      failures.add(
          new Problem(trial.contender().label() + ": " + problem.description(), problem.remedy()));
      return false;
    }
  }
}
