package org.bitfold.cli.command;

import java.io.IOException;
import java.util.List;
import org.bitfold.cli.convert.Conversion;
import org.bitfold.cli.convert.Placement;
import org.bitfold.cli.convert.Unpacking;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.option.InputOptions;
import org.bitfold.cli.option.OutputOptions;
import org.bitfold.cli.option.UnpackOptions;

final class DecompressCommand extends Command {
  private final UnpackOptions unpack = include(new UnpackOptions().withRange());
  private final OutputOptions output = include(new OutputOptions());
  private final InputOptions inputs = include(new InputOptions().withSuffix());

  DecompressCommand() {
    super(
        "[FILE...]",
        "Restore each FILE, and drop the suffix from its name.",
        "bitfold decompress data.csv.bfz",
        "bitfold decompress -c log.bfz | head",
        "bitfold decompress --range 1G:4K disk.img.bfz | xxd");
  }

  @Override
  void run() throws IOException {
    decompress(this, inputs, unpack, output);
  }

  static void decompress(
      Command command, InputOptions inputs, UnpackOptions unpack, OutputOptions output)
      throws IOException {
    List<Input> files = inputs.find(inputs.suffixes()::match);
    Placement placement = output.placement(files, unpack.range.isSet());
    Unpacking unpacking =
        new Unpacking(
            unpack.limit(command.general.settings()),
            inputs.suffixes(),
            unpack.range(),
            input -> placement.outputs().force() && placement.isStandardOutput(input),
            command.messages());
    Conversion conversion =
        new Conversion(unpacking, placement, command.messages(), command.general.verbose.isSet());
    conversion.refuseTerminals(files);
    conversion.run(files);
  }
}
