package org.bitfold.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.bitfold.Settings;
import org.bitfold.SharedDictionary;
import org.bitfold.benchmarks.MessagePeers.Coder;
import org.bitfold.benchmarks.MessagePeers.Step;
import picocli.CommandLine;

/** Measures single messages beside zstd-jni and {@code Deflater}, and prints tables. */
@CommandLine.Command(
    name = "benchmarks/run messages",
    mixinStandardHelpOptions = true,
    description = "Train on each file's even lines, and compress each odd line alone.")
public final class MessageSuite implements Callable<Integer> {
  private static final int DICTIONARY_SIZE = 64 << 10;
  private static final int MIN_LINES = 100;
  private static final int TRAINING_BYTES = 10_000_000;
  private static final List<Integer> PIECE_SIZES = List.of(200, 1024, 4096);

  /** Every message counts for the size. About this many, spread over the file, are timed. */
  private static final int TIMED_MESSAGES = 2000;

  private static final int ROUNDS = 11;

  /** A total size, and messages a second. */
  private record Result(long size, double compress, double decompress) {}

  @CommandLine.Parameters(paramLabel = "FILE", arity = "1..*", description = "Files of lines.")
  List<Path> files = new ArrayList<>();

  @CommandLine.Option(names = "--level", description = "Bitfold's level (default: 3).")
  int level = 3;

  public static void main(String[] args) {
    System.exit(new CommandLine(new MessageSuite()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    List<byte[]> contents = new ArrayList<>();
    for (Path file : files) {
      contents.add(Files.readAllBytes(file));
    }
    // It comes first, so that its first run is that of a new JVM.
    training(contents);
    print("%n| With a dictionary | Mean length | Size over zstd's | Speed over zstd's");
    print(" | Speed over a raw `Deflater`'s |%n|---|%s%n", "--:|".repeat(4));
    for (int i = 0; i < files.size(); i++) {
      withDictionary(String.valueOf(files.get(i).getFileName()), lines(contents.get(i)));
    }
    print(
        "%n| Without a dictionary | Size over zstd's | For the worst file | Speed over zstd's |%n");
    print("|---|%s%n", "--:|".repeat(3));
    for (int size : PIECE_SIZES) {
      withoutDictionary(contents, size);
    }
    return 0;
  }

  private static void training(List<byte[]> contents) throws IOException {
    long total = contents.stream().mapToLong(content -> content.length).sum();
    List<byte[]> samples = new ArrayList<>();
    for (byte[] content : contents) {
      long share = Math.min(content.length, (long) content.length * TRAINING_BYTES / total);
      samples.addAll(lines(Arrays.copyOf(content, (int) share)));
    }
    List<Race.Lap> trainers =
        List.of(
            () -> SharedDictionary.train(samples, DICTIONARY_SIZE),
            () -> MessagePeers.trainZstd(samples, DICTIONARY_SIZE));
    double[] first = Race.medians(trainers, 1);
    double[] later = Race.medians(trainers, 3);
    print(
        "Training on %,d bytes takes %.2f of zstd's time in a new JVM, and %.2f later.%n",
        length(samples), first[0] / first[1], later[0] / later[1]);
  }

  private void withDictionary(String name, List<byte[]> lines) throws IOException {
    if (lines.size() < MIN_LINES) {
      print("| `%s` | too few lines for zstd to train on |%n", name);
      return;
    }
    List<byte[]> samples = every(2, 0, lines);
    List<byte[]> messages = every(2, 1, lines);
    SharedDictionary dictionary = SharedDictionary.train(samples, DICTIONARY_SIZE);
    byte[] zstdDictionary = MessagePeers.trainZstd(samples, DICTIONARY_SIZE);
    List<Result> results =
        measure(
            messages,
            MessagePeers.bitfold(Settings.defaults().withLevel(level).withDictionary(dictionary)),
            MessagePeers.zstd(zstdDictionary),
            MessagePeers.deflater(zstdDictionary));
    Result ours = results.get(0);
    Result zstd = results.get(1);
    Result deflater = results.get(2);
    print(
        "| `%s` | %,d | %.2f | %.2f / %.2f | %.0f / %.1f |%n",
        name,
        length(messages) / messages.size(),
        (double) ours.size() / zstd.size(),
        ours.compress() / zstd.compress(),
        ours.decompress() / zstd.decompress(),
        ours.compress() / deflater.compress(),
        ours.decompress() / deflater.decompress());
  }

  private void withoutDictionary(List<byte[]> contents, int size) throws IOException {
    double[] means = {1, 1, 1};
    double worst = 0;
    for (byte[] content : contents) {
      List<byte[]> pieces =
          IntStream.range(0, Math.max(1, content.length / size))
              .mapToObj(i -> Arrays.copyOfRange(content, i * size, (i + 1) * size))
              .toList();
      List<Result> results =
          measure(
              pieces,
              MessagePeers.bitfold(Settings.defaults().withLevel(level)),
              MessagePeers.zstd(new byte[0]));
      Result ours = results.get(0);
      Result zstd = results.get(1);
      double sizeRatio = (double) ours.size() / zstd.size();
      worst = Math.max(worst, sizeRatio);
      means[0] *= Math.pow(sizeRatio, 1.0 / contents.size());
      means[1] *= Math.pow(ours.compress() / zstd.compress(), 1.0 / contents.size());
      means[2] *= Math.pow(ours.decompress() / zstd.decompress(), 1.0 / contents.size());
    }
    print("| %,d bytes | %.2f | %.2f | %.2f / %.2f |%n", size, means[0], worst, means[1], means[2]);
  }

  private static List<Result> measure(List<byte[]> messages, Coder... coders) throws IOException {
    int longest = messages.stream().mapToInt(message -> message.length).max().orElseThrow();
    byte[] target = new byte[2 * longest + 1024];
    int step = Math.max(1, messages.size() / TIMED_MESSAGES);
    List<byte[]> timed = every(step, 0, messages);
    List<Race.Lap> laps = new ArrayList<>();
    List<Long> sizes = new ArrayList<>();
    for (Coder coder : coders) {
      List<byte[]> packed = new ArrayList<>();
      for (byte[] message : messages) {
        byte[] compressed = Arrays.copyOf(target, coder.compress().run(message, target));
        int length = coder.decompress().run(compressed, target);
        if (!Arrays.equals(message, 0, message.length, target, 0, length)) {
          throw new IOException("a message did not come back as it was");
        }
        packed.add(compressed);
      }
      sizes.add(length(packed));
      laps.add(lap(coder.compress(), timed, target));
      laps.add(lap(coder.decompress(), every(step, 0, packed), target));
    }
    Race.warmUp(laps);
    double[] seconds = Race.medians(laps, ROUNDS);
    return IntStream.range(0, coders.length)
        .mapToObj(
            i ->
                new Result(
                    sizes.get(i), timed.size() / seconds[2 * i], timed.size() / seconds[2 * i + 1]))
        .toList();
  }

  private static Race.Lap lap(Step step, List<byte[]> sources, byte[] target) {
    return () -> {
      for (byte[] source : sources) {
        step.run(source, target);
      }
    };
  }

  private static List<byte[]> every(int step, int first, List<byte[]> all) {
    return IntStream.iterate(first, i -> i < all.size(), i -> i + step).mapToObj(all::get).toList();
  }

  /** Returns the lines without their line feeds. */
  private static List<byte[]> lines(byte[] content) {
    List<byte[]> lines = new ArrayList<>();
    for (int start = 0, end = 0; start < content.length; start = ++end) {
      while (end < content.length && content[end] != '\n') {
        end++;
      }
      lines.add(Arrays.copyOfRange(content, start, end));
    }
    return lines;
  }

  private static long length(List<byte[]> all) {
    return all.stream().mapToLong(bytes -> bytes.length).sum();
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format, values);
  }
}
