package org.bitfold.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.bitfold.Bitfold;
import org.bitfold.Search;
import org.bitfold.Settings;

/**
 * Times searches for some extended regular expressions: in one file, and in pieces of its start.
 * Each figure is a rival's time over ours.
 */
public final class SearchSuite {
  private static final int ROUNDS = 5;

  /** A pattern without operators, which {@link Search} can look for too. */
  private static final Pattern PLAIN = Pattern.compile("([^\\\\.\\[(){}*+?|^$]|\\\\\\p{Punct})+");

  private final String launcher;
  private final Path folder;
  private final Path packed;
  private final Settings settings =
      Settings.defaults().withThreads(Runtime.getRuntime().availableProcessors());

  private SearchSuite(String launcher, Path folder) {
    this.launcher = launcher;
    this.folder = folder;
    packed = folder.resolve("file.bfz");
  }

  /** Takes the launcher, the file and the patterns. It needs zstd, zstdgrep, rg and grep. */
  public static void main(String[] args) throws IOException {
    if (args.length < 3) {
      System.err.println("usage: benchmarks/run search FILE PATTERN...");
      System.exit(2);
    }
    SearchSuite suite =
        new SearchSuite(
            Path.of(args[0]).toAbsolutePath().toString(),
            Files.createTempDirectory("bitfold-search"));
    try {
      suite.prepare(Path.of(args[1]).toAbsolutePath());
      System.out.println(
          "| Pattern | Seconds | Over `rg -z` | Over the pipe | Pieces, over `zstdgrep` | Warm, over decoding |");
      System.out.println("|---|--:|--:|--:|--:|--:|");
      for (String pattern : List.of(args).subList(2, args.length)) {
        suite.measure(pattern);
      }
    } finally {
      PathUtils.deleteDirectory(suite.folder);
    }
  }

  private void prepare(Path file) throws IOException {
    Bitfold.compress(file, packed, settings);
    shell(
            "zstd -3 -q -o file.zst \"$2\" && head -c 48000000 \"$2\" | split -b 1000000 - piece"
                + " && zstd -3 -q piece?? && \"$1\" -q piece?? || exit 2",
            file.toString())
        .run();
  }

  private void measure(String pattern) throws IOException {
    double[] whole =
        Race.medians(
            Stream.of(
                    "\"$1\" grep -Ee \"$2\" file.bfz",
                    "rg -aze \"$2\" file.zst",
                    "\"$1\" -dc file.bfz | grep -aEe \"$2\"",
                    "\"$1\" grep -Ee \"$2\" piece*.bfz",
                    "zstdgrep -aE -e \"$2\" piece*.zst")
                .map(script -> shell(script, pattern))
                .toList(),
            ROUNDS);
    System.out.printf(
        Locale.ROOT,
        "| `%s` | %.2f | %.1f | %.2f | %.2f | %s |%n",
        pattern,
        whole[0],
        whole[1] / whole[0],
        whole[2] / whole[0],
        whole[4] / whole[3],
        PLAIN.matcher(pattern).matches() ? measureWarm(pattern.replaceAll("\\\\(.)", "$1")) : "");
  }

  private String measureWarm(String string) throws IOException {
    Search search = Search.of(string).withSettings(settings);
    List<Race.Lap> rivals = List.of(() -> search.in(packed, line -> true), this::decode);
    Race.warmUp(rivals);
    double[] warm = Race.medians(rivals, ROUNDS);
    return String.format(Locale.ROOT, "%.1f", warm[1] / warm[0]);
  }

  private void decode() throws IOException {
    try (InputStream in = Files.newInputStream(packed)) {
      Bitfold.decompress(in, OutputStream.nullOutputStream(), settings);
    }
  }

  /** The script runs in the folder, with the launcher as $1 and the argument as $2. */
  private Race.Lap shell(String script, String argument) {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", script, "sh", launcher, argument)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    // GNU grep is fastest in this locale.
    builder.environment().put("LC_ALL", "C");
    return () -> {
      Process process = builder.start();
      // The output goes through a pipe, since GNU grep stops early if it writes to /dev/null.
      process.getInputStream().transferTo(OutputStream.nullOutputStream());
      if (process.onExit().join().exitValue() > 1) {
        throw new IOException("this failed: " + script);
      }
    };
  }
}
