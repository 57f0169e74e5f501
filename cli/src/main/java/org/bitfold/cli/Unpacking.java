package org.bitfold.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.bitfold.BitfoldInputStream;
import org.bitfold.Settings;
import picocli.CommandLine.Option;

/** Decompression, and the options that shape it. */
final class Unpacking implements Conversion.Direction {
  @Option(
      names = "--max-output",
      paramLabel = "SIZE",
      order = 11,
      converter = Sizes.class,
      description = "Fail rather than produce more than this from one file.")
  long maxOutput = Long.MAX_VALUE;

  private Settings settings = Settings.defaults();

  static InputStream open(InputStream packed, Settings settings) throws IOException {
    return new BitfoldInputStream(packed, settings);
  }

  int run(Command command, InputOptions inputs, OutputOptions output) throws IOException {
    settings = command.settings().withMaxOutput(maxOutput);
    return new Conversion(command, output, this).run(inputs.expand(Suffixes::isPacked));
  }

  int test(Command command, InputOptions inputs) throws IOException {
    settings = command.settings().withMaxOutput(maxOutput);
    return command.forEach(
        inputs.expand(Suffixes::isPacked),
        input -> {
          String verdict;
          try (Progress progress = new Progress(input.name(), input.size(), command.quiet);
              InputStream in = open(progress.watch(input.openPacked()), settings)) {
            String size = Sizes.show(in.transferTo(OutputStream.nullOutputStream()));
            verdict = "OK, " + size;
          }
          if (!command.quiet) {
            Terminal.note(input.name() + ": " + verdict);
          }
        });
  }

  @Override
  public Path resultName(Path source) throws IOException {
    return Suffixes.remove(source);
  }

  @Override
  public void convert(Input input, Progress progress, OutputStream out) throws IOException {
    try (InputStream in = open(progress.watch(input.openPacked()), settings)) {
      in.transferTo(out);
    }
  }

  @Override
  public boolean packs() {
    return false;
  }

  @Override
  public InputStream unpack(InputStream packed) throws IOException {
    return open(packed, settings);
  }
}
