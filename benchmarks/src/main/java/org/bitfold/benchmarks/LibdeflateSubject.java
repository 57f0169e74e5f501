package org.bitfold.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;

/**
 * libdeflate's gzip program. Its times include starting it for each file, and the pipes to and from
 * it, so the library itself is faster than this shows.
 */
record LibdeflateSubject(int level) implements Subject {
  private static final String PROGRAM = "libdeflate-gzip";

  static boolean isInstalled() {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    return Arrays.stream(path.split(File.pathSeparator, -1))
        .anyMatch(folder -> new File(folder, PROGRAM).canExecute());
  }

  @Override
  public void compress(byte[] original, Buffer packed) throws IOException {
    packed.setSize(run("-" + level, original, packed.array()));
  }

  @Override
  public int decompress(byte[] packed, byte[] original) throws IOException {
    return run("-d", packed, original);
  }

  /** The program reads all its input before it writes, so one thread can serve both pipes. */
  private static int run(String flag, byte[] input, byte[] output) throws IOException {
    Process process =
        new ProcessBuilder(PROGRAM, "-c", flag)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input);
    }
    try (InputStream out = process.getInputStream()) {
      return out.readNBytes(output, 0, output.length);
    }
  }
}
