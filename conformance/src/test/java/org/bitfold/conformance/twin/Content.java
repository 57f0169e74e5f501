package org.bitfold.conformance.twin;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/** Kinds of generated input, each reaching other parts of the formats. */
public enum Content {
  TEXT,
  RUNS,
  NOISE,
  SKEWED,
  MARKERS,
  /** Blocks of one stream then differ in their stages, and segments in their modes. */
  MIXED;

  private static final List<String> WORDS =
      List.of("the ", "a ", "quick ", "Fox ", "folds ", "bits, ", "and ", "jumps.\n", "1729 ");
  private static final List<String> MARKER_LIKE =
      List.of("bff01d5a", "bff01da5", "bff01da500", "bff01da501", "bff01d", "bf");

  public byte[] generate(Random random, int length) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    while (out.size() < length) {
      out.writeBytes(piece(random));
    }
    return Arrays.copyOf(out.toByteArray(), length);
  }

  private byte[] piece(Random random) {
    return switch (this) {
      case TEXT -> pick(random, WORDS).getBytes(US_ASCII);
      case RUNS -> run(random.nextInt(256), 1 + random.nextInt(3000));
      case NOISE -> run(random.nextInt(256), 1);
      case SKEWED -> run((int) (-8 * StrictMath.log(1 - random.nextDouble())), 1);
      case MARKERS -> HexFormat.of().parseHex(pick(random, MARKER_LIKE));
      case MIXED ->
          pick(random, List.of(TEXT, RUNS, NOISE, SKEWED, MARKERS))
              .generate(random, random.nextInt(5000));
    };
  }

  private static byte[] run(int value, int length) {
    byte[] run = new byte[length];
    Arrays.fill(run, (byte) value);
    return run;
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
