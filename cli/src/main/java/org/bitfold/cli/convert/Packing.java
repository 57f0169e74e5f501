package org.bitfold.cli.convert;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bitfold.FileFormat;
import org.bitfold.Problem;
import org.bitfold.Settings;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.file.Suffixes;
import org.bitfold.cli.print.Advice;

/** Compression. Settings that the format cannot follow are refused at once, as wrong usage. */
public record Packing(FileFormat format, Settings settings, String suffix) implements Direction {
  public Packing {
    check(format, settings);
  }

  /** Returns settings whose codecs exist and take their options. */
  public static Settings checked(Settings settings) {
    check(Formats.OWN, settings);
    return settings;
  }

  private static void check(FileFormat format, Settings settings) {
    try {
      format.write(InputStream.nullInputStream(), OutputStream.nullOutputStream(), settings);
    } catch (IllegalArgumentException e) {
      throw new UsageException(Advice.withFlags(Problem.of(e)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Path resultName(Input input, Path source) {
    return Suffixes.add(source, suffix);
  }

  @Override
  public Optional<String> reasonToLeave(Input input) throws IOException {
    if (!input.isRegularFile()
        || !formats().suffixes(List.of(suffix), format::equals).match(input.path())) {
      return Optional.empty();
    }
    try (Packed packed = new Packed(input.open(), formats())) {
      return packed.isIn(format)
          ? Optional.of("it is already in the format " + format.name())
          : Optional.empty();
    }
  }

  @Override
  public void convert(Input input, InputStream bytes, OutputStream out) throws IOException {
    format.write(bytes, out, settings);
  }
}
