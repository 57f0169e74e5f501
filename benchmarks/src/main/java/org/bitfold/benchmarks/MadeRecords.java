package org.bitfold.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * Writes a seeded log or table of any length to standard output, for searches. A repeated real file
 * would not do, since its copies match each other. About one line in two million has the word
 * {@code Timbuktu}.
 */
public final class MadeRecords {
  private static final int LINES_PER_RARE_LINE = 2_000_000;
  private static final List<String> TOWNS =
      List.of("Berlin", "Paris", "New York", "Lagos", "Lima", "Osaka", "Pune", "Oslo");
  private static final List<String> STATES = List.of("paid", "shipped", "new", "returned");
  private static final DateTimeFormatter LOG_TIME = clock("dd/MMM/yyyy:HH:mm:ss");
  private static final DateTimeFormatter TABLE_TIME = clock("yyyy-MM-dd HH:mm:ss");

  /** What follows the time in a line of an access log. */
  private static final String ZONE = " +0000]";

  private final Random random = new Random(5);
  private Instant time = Instant.parse("2026-01-01T00:00:00Z");
  private long id = 10_000_000;

  private MadeRecords() {}

  public static void main(String[] args) throws IOException {
    if (args.length < 1 || args.length > 2) {
      System.err.println("usage: benchmarks/run make MEGABYTES [ACCESS_LOG]");
      System.err.println(
          "It writes that log's requests with new addresses and times, or else a table of orders.");
      System.exit(2);
    }
    MadeRecords made = new MadeRecords();
    List<String> requests =
        args.length > 1 ? Files.readAllLines(Path.of(args[1]), ISO_8859_1) : List.of();
    String[] words = new String(MadeInputs.text(new Random(1), 1 << 16), ISO_8859_1).split(" ", -1);
    try (OutputStream out =
        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16)) {
      for (long left = Long.parseLong(args[0]) * 1_000_000; left > 0; ) {
        byte[] line = made.next(requests, words).getBytes(ISO_8859_1);
        out.write(line);
        left -= line.length;
      }
    }
  }

  private String next(List<String> requests, String[] words) {
    time = time.plusMillis(random.nextInt(40));
    boolean rare = random.nextInt(LINES_PER_RARE_LINE) == 0;
    return (requests.isEmpty() ? order(words, rare) : request(requests, rare)) + "\n";
  }

  private String request(List<String> requests, boolean rare) {
    String real = requests.get(random.nextInt(requests.size()));
    int visitor = random.nextInt(20) == 0 ? random.nextInt(50_000_000) : skewed(20_000);
    return address(visitor)
        + " - - ["
        + LOG_TIME.format(time)
        + (rare
            ? ZONE + " \"GET /Timbuktu.php HTTP/1.1\" 404 12 \"-\" \"curl/7.1\""
            : real.substring(real.indexOf(ZONE)));
  }

  private String order(String[] words, boolean rare) {
    id += 1 + random.nextInt(3);
    int customer = skewed(3_000_000);
    return String.join(
        ",",
        Long.toString(id),
        TABLE_TIME.format(time),
        Integer.toString(1_000_000 + customer),
        words[customer % words.length] + customer % 97 + "@example.com",
        rare ? "Timbuktu" : TOWNS.get(customer % TOWNS.size()),
        skewed(900) + "." + (10 + random.nextInt(90)),
        Integer.toString(1 + skewed(9)),
        STATES.get(skewed(STATES.size())),
        address(customer));
  }

  /** Returns a number below a bound, a small one far more often than a large one. */
  private int skewed(int bound) {
    return (int) (Math.pow(random.nextDouble(), 4) * bound);
  }

  private static String address(int owner) {
    int bits = new SplittableRandom(owner).nextInt();
    return (bits >>> 24)
        + "."
        + ((bits >>> 16) & 0xFF)
        + "."
        + ((bits >>> 8) & 0xFF)
        + "."
        + (bits & 0xFF);
  }

  private static DateTimeFormatter clock(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).withZone(ZoneOffset.UTC);
  }
}
