package org.bitfold.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A block that makes some kind of codec take much memory.
 *
 * @param isFile whether it may have a header, and so belongs at the start of a stream
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record CostlyInput(String name, byte[] bytes, boolean isFile) {
  /** Returns the kit's own inputs at a size, and a codec's extra ones repeated up to it. */
  static List<CostlyInput> all(int size, List<byte[]> extraInputs) {
    Random random = new Random(8);
    List<CostlyInput> inputs = new ArrayList<>();
    // Each loudness fills other buffers in a codec that sorts its errors by size.
    for (int values : new int[] {1, 2, 6, 20, 256}) {
      byte[] noise = SeededInputs.fill(size, i -> random.nextInt(values));
      inputs.add(new CostlyInput("random bytes below " + values, noise, false));
    }
    inputs.add(new CostlyInput("short matches", shortMatches(random, size), false));
    inputs.add(new CostlyInput("mixed pieces", SeededInputs.mixed(random, size), false));
    for (int index = 0; index < extraInputs.size(); index++) {
      byte[] extra = extraInputs.get(index);
      if (extra.length > 0) {
        byte[] repeated = SeededInputs.fill(size, i -> extra[i % extra.length]);
        inputs.add(new CostlyInput("extra input " + index, repeated, true));
      }
    }
    return inputs;
  }

  /** Words of four bytes in random order, so that each is a match and few are longer ones. */
  private static byte[] shortMatches(Random random, int size) {
    int wordLength = 4;
    int words = 1024;
    byte[] bytes = SeededInputs.fill(size, i -> random.nextInt(256));
    for (int at = words * wordLength; at + wordLength <= size; at += wordLength) {
      System.arraycopy(bytes, random.nextInt(words) * wordLength, bytes, at, wordLength);
    }
    return bytes;
  }
}
