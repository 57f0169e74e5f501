package org.bitfold.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.bitfold.BitfoldOutputStream;
import org.bitfold.Settings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Compression, and the options that shape it. */
final class Packing implements Conversion.Direction {
  @Option(
      names = "--codec",
      paramLabel = "SPEC",
      order = 1,
      description =
          "auto (the default), a codec such as huffman or lzw:bits=12, or a chain such as delta:stride=3+huffman.")
  String spec = Settings.defaults().codec();

  @Mixin CodecOptions codecOptions = new CodecOptions();

  @Option(
      names = "--verify",
      order = 7,
      description = "Decode and compare each block before writing it.")
  boolean verify;

  private Settings settings = Settings.defaults();

  int run(Command command, InputOptions inputs, OutputOptions output) throws IOException {
    settings = codecOptions.applyTo(command.settings()).withCodec(spec);
    settings = verify ? settings.withVerify(true) : settings;
    settings = command.verbose ? settings.withNotes(Terminal::note) : settings;
    UsageException.check(() -> new BitfoldOutputStream(OutputStream.nullOutputStream(), settings));
    return new Conversion(command, output, this)
        .run(inputs.expand(name -> !Suffixes.isPacked(name)));
  }

  @Override
  public Path resultName(Path source) {
    return Suffixes.add(source, Suffixes.BITFOLD);
  }

  @Override
  public void convert(Input input, Progress progress, OutputStream out) throws IOException {
    BitfoldOutputStream packed = new BitfoldOutputStream(out, settings);
    try (InputStream in = progress.watch(input.open())) {
      org.apache.commons.io.IOUtils.copyLarge(in, packed, new byte[Destination.WRITE_SIZE]);
      packed.finish();
    } finally {
      packed.abort();
    }
  }

  @Override
  public boolean packs() {
    return true;
  }

  @Override
  public InputStream unpack(InputStream packed) throws IOException {
    return Unpacking.open(packed, settings);
  }
}
