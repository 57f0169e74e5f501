package org.bitfold.testkit;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;

/** The inputs that break codecs. All are seeded, so a failure repeats. */
final class SeededInputs {
  /** Frozen payloads decode to this, so it never changes. */
  static final String FROZEN_TEXT =
      "abracadabra, abracadabra! " + "z".repeat(40) + " 0123456789 abracadabra.";

  private SeededInputs() {}

  static List<byte[]> edges() {
    Random random = new Random(1);
    List<byte[]> inputs = new ArrayList<>();
    inputs.add(new byte[0]);
    for (int value : new int[] {0, 'a', 0x80, 0xFF}) {
      for (int length : new int[] {1, 2, 3, 255, 256, 257, 70_000}) {
        inputs.add(fill(length, i -> value));
      }
    }
    inputs.add(fill(256, i -> i));
    inputs.add(fill(256 * 40, i -> i));
    inputs.add(fill(5000, i -> i & 1));
    inputs.add(fill(70_000, i -> random.nextInt(256)));
    inputs.add(withGrowingCounts(random, 1, 1));
    inputs.add(withGrowingCounts(random, 1, 1, 1, 3));
    inputs.add(mixed(random, 300_000));
    for (int length = 0; length <= 40; length++) {
      inputs.add(text(random, length));
    }
    for (int edge = 64; edge <= 1 << 16; edge *= 2) {
      for (int length = edge - 4; length <= edge + 4; length++) {
        inputs.add(text(random, length));
      }
    }
    return inputs;
  }

  /** A few inputs of different kinds, for rules that need not see them all. */
  static List<byte[]> samples() {
    Random random = new Random(2);
    return List.of(
        new byte[0],
        fill(1, i -> 7),
        text(random, 100),
        fill(999, i -> 7),
        fill(700, i -> random.nextInt(256)),
        mixed(random, 3000),
        text(random, 20_001));
  }

  /** Pieces of text, noise, runs, slopes and repeats of what came before. */
  static byte[] mixed(Random random, int length) {
    byte[] bytes = new byte[length];
    for (int at = 0; at < length; ) {
      int start = at;
      int end = Math.min(length, at + 1 + random.nextInt(1 << random.nextInt(15)));
      int kind = random.nextInt(5);
      int value = random.nextInt(256);
      int distance = 1 + random.nextInt(1 << random.nextInt(18));
      byte[] words = text(random, kind == 0 ? end - start : 0);
      for (; at < end; at++) {
        bytes[at] =
            (byte)
                switch (kind) {
                  case 0 -> words[at - start];
                  case 1 -> random.nextInt(value + 1);
                  case 2 -> value;
                  case 3 -> value + (at - start) / 3 + random.nextInt(3);
                  default -> at >= distance ? bytes[at - distance] : value;
                };
      }
    }
    return bytes;
  }

  static byte[] text(Random random, int length) {
    String[] words = {
      "the ", "of ", "a ", "block ", "codes ", "and ", "folding ", "bits.\n", "Zebra, "
    };
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      text.append(words[random.nextInt(1 + random.nextInt(words.length))]);
    }
    return text.substring(0, length).getBytes(US_ASCII);
  }

  /** Each further count is the sum of the last two, which forces the deepest code trees. */
  private static byte[] withGrowingCounts(Random random, int... first) {
    int[] counts = Arrays.copyOf(first, 19);
    List<Integer> symbols = new ArrayList<>();
    for (int symbol = 0; symbol < counts.length; symbol++) {
      if (symbol >= first.length) {
        counts[symbol] = counts[symbol - 1] + counts[symbol - 2];
      }
      symbols.addAll(Collections.nCopies(counts[symbol], symbol));
    }
    Collections.shuffle(symbols, random);
    return fill(symbols.size(), symbols::get);
  }

  static byte[] fill(int length, IntUnaryOperator value) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) value.applyAsInt(i);
    }
    return bytes;
  }
}
