package org.bitfold.cli;

import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
    name = "compress",
    description = "Compress each FILE to FILE.bfz.",
    footer = {
      "%nExamples:",
      "  bitfold compress -9 data.csv",
      "  bitfold compress --codec lzw:bits=12 -o notes.bfz notes.txt",
      "  tar -c src | bitfold compress > src.tar.bfz"
    })
final class CompressCommand extends Command {
  @Mixin Packing packing = new Packing();
  @Mixin InputOptions inputs = new InputOptions();
  @Mixin OutputOptions output = new OutputOptions();

  @Override
  int run() throws IOException {
    return packing.run(this, inputs, output);
  }
}
