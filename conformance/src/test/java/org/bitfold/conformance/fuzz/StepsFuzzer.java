package org.bitfold.conformance.fuzz;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Gives each input to all three of the textbook's steps of block sorting. See {@link BothWays}. */
public final class StepsFuzzer {
  private static final List<BothWays> CODECS =
      Stream.of("burrows-wheeler", "move-to-front", "run-length").map(BothWays::new).toList();

  private StepsFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    for (BothWays codec : CODECS) {
      codec.test(input);
    }
  }

  static List<byte[]> seeds(byte[] original) throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (BothWays codec : CODECS) {
      seeds.addAll(codec.seeds(original));
    }
    return seeds;
  }
}
