package org.bitfold.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.bitfold.BitfoldOutputStream;
import org.bitfold.Settings;
import org.bitfold.internal.spi.StreamFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Compression, and the options that shape it. */
final class Packing implements Conversion.Direction {
  @Option(
      names = "--codec",
      paramLabel = "SPEC",
      order = 1,
      completionCandidates = CodecNames.class,
      description =
          "auto (the default), a codec such as huffman or lzw:bits=12, or a chain such as delta:stride=3+huffman.")
  String spec = Settings.defaults().codec();

  @Mixin CodecOptions codecOptions = new CodecOptions();

  @Option(
      names = "--format",
      paramLabel = "bfz|Z",
      order = 6,
      description = "Z is the format of Unix compress, for --codec lzw:bits=10..16.")
  String format = "bfz";

  @Option(
      names = "--verify",
      order = 7,
      description = "Decode and compare each block before writing it.")
  boolean verify;

  private Settings settings = Settings.defaults();
  private @Nullable StreamFormat foreign;

  int run(Command command, InputOptions inputs, OutputOptions output) throws IOException {
    settings = codecOptions.applyTo(command.settings()).withCodec(spec);
    settings = verify ? settings.withVerify(true) : settings;
    settings = command.verbose ? settings.withNotes(Terminal::note) : settings;
    if (!format.equalsIgnoreCase("bfz")) {
      foreign =
          PackedInput.foreignFormats().stream()
              .filter(known -> known.name().equalsIgnoreCase(format))
              .findFirst()
              .orElseThrow(
                  () -> new UsageException("unknown format '" + format + "'; choose from: bfz, Z"));
      if (verify) {
        throw new UsageException(
            "--verify checks blocks, and ."
                + foreign.name()
                + " has none; --rm compares the whole result");
      }
    }
    try {
      open(OutputStream.nullOutputStream()).close();
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    return new Conversion(command, output, this)
        .run(inputs.expand(name -> !Suffixes.isPacked(name)));
  }

  @Override
  public Path resultName(Path source) {
    return Suffixes.add(source, foreign == null ? Suffixes.BITFOLD : "." + foreign.name());
  }

  @Override
  public void convert(Input input, Progress progress, OutputStream out) throws IOException {
    OutputStream packed = open(out);
    try (InputStream in = progress.watch(input.open())) {
      org.apache.commons.io.IOUtils.copyLarge(in, packed, new byte[Destination.WRITE_SIZE]);
      // Only on success: a trailer would make a part look like the whole.
      packed.close();
    } finally {
      if (packed instanceof BitfoldOutputStream stream) {
        stream.abort();
      }
    }
  }

  private OutputStream open(OutputStream out) throws IOException {
    return foreign == null ? new BitfoldOutputStream(out, settings) : foreign.write(out, settings);
  }

  @Override
  public boolean packs() {
    return true;
  }

  @Override
  public Settings settings() {
    return settings;
  }
}
