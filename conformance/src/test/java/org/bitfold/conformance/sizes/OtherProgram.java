package org.bitfold.conformance.sizes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Runs one of the programs that CI installs. */
final class OtherProgram {
  private OtherProgram() {}

  /** Returns what a command, which must succeed, makes of a file on its standard input. */
  static byte[] run(Path input, String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectInput(input.toFile()).start();
    byte[] output = process.getInputStream().readAllBytes();
    assertThat(process.waitFor()).as("%s", List.of(command)).isZero();
    return output;
  }
}
