package org.bitfold.cli.convert;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.bitfold.Settings;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.file.Suffixes;
import org.bitfold.cli.print.Advice;
import org.bitfold.cli.print.Progress;
import org.bitfold.internal.spi.StreamFormat;

/** Compression. Settings that the format cannot follow are refused at once, as wrong usage. */
public record Packing(StreamFormat format, Settings settings, String suffix) implements Direction {
  public Packing {
    check(format, settings);
  }

  /** Returns settings whose codecs exist and take their options. */
  public static Settings checked(Settings settings) {
    check(Formats.ALL.get(0), settings);
    return settings;
  }

  private static void check(StreamFormat format, Settings settings) {
    try {
      format.write(InputStream.nullInputStream(), OutputStream.nullOutputStream(), settings);
    } catch (IllegalArgumentException e) {
      throw new UsageException(Advice.withFlags(String.valueOf(e.getMessage())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Path resultName(Input input, Path source) {
    return Suffixes.add(source, suffix);
  }

  @Override
  public void convert(Input input, Progress progress, OutputStream out) throws IOException {
    try (InputStream in = progress.watch(input.open())) {
      format.write(in, out, settings);
    }
  }
}
