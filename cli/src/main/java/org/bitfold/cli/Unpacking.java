package org.bitfold.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.bitfold.Settings;
import org.bitfold.internal.format.ForeignFormats;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Decompression, and the options that shape it. */
final class Unpacking implements Conversion.Direction {
  @Option(
      names = "--range",
      paramLabel = "OFFSET:LENGTH",
      order = 10,
      converter = Range.Parser.class,
      description =
          "Only these original bytes, to standard output or -o. Without LENGTH, to the end.")
  @Nullable Range range;

  @Option(
      names = "--max-output",
      paramLabel = "SIZE",
      order = 11,
      converter = Sizes.class,
      description = "Fail rather than produce more than this from one file.")
  @Nullable Long maxOutput;

  private Settings settings = Settings.defaults();

  int run(Command command, InputOptions inputs, OutputOptions output) throws IOException {
    if (range != null) {
      if (output.remove || output.directory != null) {
        throw new UsageException(
            "--range gives only a part, so it does not go with --rm or --output-dir");
      }
      // A part must never take the name of the whole.
      output.toStandardOutput |= output.output == null;
    }
    settings = limited(command.settings());
    return new Conversion(command, output, this).run(inputs.expand(Suffixes::isPacked));
  }

  int test(Command command, InputOptions inputs) throws IOException {
    if (range != null) {
      throw new UsageException("test checks whole files, so it takes no --range");
    }
    settings = limited(command.settings());
    return command.forEach(
        inputs.expand(Suffixes::isPacked),
        input -> {
          String verdict;
          try (Progress progress = new Progress(input.name(), input.size(), command.quiet);
              PackedInput in = PackedInput.open(progress.watch(input.openPacked()), settings)) {
            String size = Sizes.show(in.original().transferTo(OutputStream.nullOutputStream()));
            verdict =
                in.foreign()
                    .map(format -> "decodes to " + size + ", but " + format.caveat())
                    .orElse("OK, " + size);
          }
          if (!command.quiet) {
            Terminal.note(input.name() + ": " + verdict);
          }
        });
  }

  private Settings limited(Settings general) {
    return maxOutput == null ? general : general.withMaxOutput(maxOutput);
  }

  @Override
  public void check(Input input) throws IOException {
    if (input.isRegularFile()) {
      try (InputStream in = input.open()) {
        byte[] start = in.readNBytes(8);
        if (ForeignFormats.isKnown(start) && PackedInput.formatOf(start).isEmpty()) {
          throw ForeignFormats.notBitfold(start);
        }
      }
    }
  }

  @Override
  public Path resultName(Path source) throws IOException {
    return Suffixes.remove(source);
  }

  @Override
  public void convert(Input input, Progress progress, OutputStream out) throws IOException {
    if (range != null) {
      range.copy(input, settings, out);
      return;
    }
    try (PackedInput in = PackedInput.open(progress.watch(input.openPacked()), settings)) {
      in.original().transferTo(out);
    }
  }

  @Override
  public boolean packs() {
    return false;
  }

  @Override
  public Settings settings() {
    return settings;
  }
}
