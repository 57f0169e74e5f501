package org.bitfold.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;

/**
 * Seeded inputs that stand in for a folder, as {@code made:NAME}: the hard cases, and text to set
 * them against.
 */
final class MadeInputs {
  static final String PREFIX = "made:";
  static final String NAMES = "text, random, run, period, two-letters, fibonacci";
  private static final int SIZE = 8 << 20;

  private MadeInputs() {}

  static byte[] of(String name) throws IOException {
    Random random = new Random(1);
    return switch (name) {
      case "text" -> text(random, SIZE);
      case "random" -> bytes(i -> random.nextInt(256));
      case "run" -> bytes(i -> 'a');
      case "period" -> bytes(i -> 'a' + i % 7);
      case "two-letters" -> bytes(i -> 'a' + random.nextInt(2));
      case "fibonacci" -> fibonacci();
      default -> throw new IOException("no made input is called " + name + "; there are " + NAMES);
    };
  }

  /** Words of random letters, a few of them common and most rare. */
  static byte[] text(Random random, int size) {
    String[] words = new String[20_000];
    for (int i = 0; i < words.length; i++) {
      StringBuilder word = new StringBuilder();
      random.ints(2 + random.nextInt(8), 'a', 'z' + 1).forEach(word::appendCodePoint);
      words[i] = word.append(' ').toString();
    }
    StringBuilder text = new StringBuilder();
    while (text.length() < size) {
      text.append(words[(int) Math.pow(words.length, random.nextDouble())]);
    }
    return Arrays.copyOf(text.toString().getBytes(US_ASCII), size);
  }

  private static byte[] fibonacci() {
    String shorter = "a";
    String longer = "ab";
    while (longer.length() < SIZE) {
      String next = longer + shorter;
      shorter = longer;
      longer = next;
    }
    return Arrays.copyOf(longer.getBytes(US_ASCII), SIZE);
  }

  private static byte[] bytes(IntUnaryOperator valueAt) {
    byte[] bytes = new byte[SIZE];
    for (int i = 0; i < SIZE; i++) {
      bytes[i] = (byte) valueAt.applyAsInt(i);
    }
    return bytes;
  }
}
