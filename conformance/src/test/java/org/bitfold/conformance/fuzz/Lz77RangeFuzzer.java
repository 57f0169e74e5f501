package org.bitfold.conformance.fuzz;

import java.io.IOException;

/** Fuzzes the codec lz77-range. See {@link BothWays}. */
public final class Lz77RangeFuzzer {
  static final BothWays CODEC = new BothWays("lz77-range");

  private Lz77RangeFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    CODEC.test(input);
  }
}
