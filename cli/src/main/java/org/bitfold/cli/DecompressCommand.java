package org.bitfold.cli;

import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
    name = "decompress",
    description = "Restore each FILE.bfz or FILE.Z to FILE.",
    footer = {
      "%nExamples:",
      "  bitfold decompress data.csv.bfz",
      "  bitfold decompress -c log.bfz | head",
      "  bitfold decompress --range 1G:4K disk.img.bfz | xxd"
    })
final class DecompressCommand extends Command {
  @Mixin Unpacking unpacking = new Unpacking();
  @Mixin InputOptions inputs = new InputOptions();
  @Mixin OutputOptions output = new OutputOptions();

  @Override
  int run() throws IOException {
    return unpacking.run(this, inputs, output);
  }
}
