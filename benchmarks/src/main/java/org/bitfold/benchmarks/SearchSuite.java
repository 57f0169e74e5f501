package org.bitfold.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bitfold.Bitfold;
import org.bitfold.Search;
import org.bitfold.Settings;

/**
 * Times searches of one file for some patterns: as whole processes, and as plain strings in a warm
 * JVM. Each figure is a rival's time over ours.
 */
public final class SearchSuite {
  private static final int ROUNDS = 3;

  private final Path packed;
  private final Path zstd;
  private final Settings settings =
      Settings.defaults().withThreads(Runtime.getRuntime().availableProcessors());

  private SearchSuite(Path folder) {
    packed = folder.resolve("file.bfz");
    zstd = folder.resolve("file.zst");
  }

  /** Takes the launcher, the file and the patterns. It needs the programs zstd, rg and grep. */
  public static void main(String[] args) throws IOException {
    if (args.length < 3) {
      System.err.println("usage: benchmarks/run search FILE PATTERN...");
      System.exit(2);
    }
    Path folder = Files.createTempDirectory("bitfold-search");
    SearchSuite suite = new SearchSuite(folder);
    try {
      Bitfold.compress(Path.of(args[1]), suite.packed, suite.settings);
      shell("zstd -3 -q -o \"$2\" -- \"$1\"", args[1], suite.zstd.toString()).run();
      System.out.println(
          "| Pattern | Seconds | Over `rg -z` | Over the pipe | Warm, over decoding | Blocks decoded |");
      System.out.println("|---|--:|--:|--:|--:|--:|");
      for (String pattern : List.of(args).subList(2, args.length)) {
        suite.measure(args[0], pattern);
      }
    } finally {
      Files.deleteIfExists(suite.packed);
      Files.deleteIfExists(suite.zstd);
      Files.delete(folder);
    }
  }

  private void measure(String launcher, String pattern) throws IOException {
    // The output goes through a pipe, since GNU grep stops early if it writes to /dev/null.
    double[] whole =
        Race.medians(
            List.of(
                shell("\"$1\" grep -Ee \"$2\" \"$3\"", launcher, pattern, packed.toString()),
                shell("rg -aze \"$1\" \"$2\"", pattern, zstd.toString()),
                shell(
                    "\"$1\" -dc \"$3\" | grep -aEe \"$2\"", launcher, pattern, packed.toString())),
            ROUNDS);
    Search search = Search.of(pattern).withSettings(settings);
    List<Race.Lap> rivals = List.of(() -> search.in(packed, line -> true), this::decode);
    Race.warmUp(rivals);
    double[] warm = Race.medians(rivals, ROUNDS);
    System.out.printf(
        Locale.ROOT,
        "| `%s` | %.2f | %.1f | %.2f | %.1f | %d |%n",
        pattern,
        whole[0],
        whole[1] / whole[0],
        whole[2] / whole[0],
        warm[1] / warm[0],
        search.in(packed, line -> true).decoded());
  }

  private void decode() throws IOException {
    try (InputStream in = Files.newInputStream(packed)) {
      Bitfold.decompress(in, OutputStream.nullOutputStream(), settings);
    }
  }

  private static Race.Lap shell(String script, String... arguments) {
    List<String> command = new ArrayList<>(List.of("sh", "-c", script, "sh"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    // GNU grep is fastest in this locale.
    builder.environment().put("LC_ALL", "C");
    return () -> {
      Process process = builder.start();
      process.getInputStream().transferTo(OutputStream.nullOutputStream());
      if (process.onExit().join().exitValue() > 1) {
        throw new IOException("this failed: " + script);
      }
    };
  }
}
