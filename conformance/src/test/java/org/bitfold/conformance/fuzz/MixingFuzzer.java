package org.bitfold.conformance.fuzz;

import java.io.IOException;

/** Fuzzes the codec mixing. See {@link BothWays}. */
public final class MixingFuzzer {
  static final BothWays CODEC = new BothWays("mixing");

  private MixingFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    CODEC.test(input);
  }
}
