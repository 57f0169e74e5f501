package org.bitfold.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.cli.convert.Conversion;
import org.bitfold.cli.convert.Formats;
import org.bitfold.cli.convert.Placement;
import org.bitfold.cli.convert.Unpacking;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.file.Suffixes;
import org.bitfold.cli.option.InputOptions;
import org.bitfold.cli.option.OutputOptions;
import org.bitfold.cli.option.UnpackOptions;
import org.bitfold.cli.print.Messages;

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
        "bitfold decompress -c old.gz | bitfold compress -o old.bfz",
        "bitfold decompress --range 1G:4K disk.img.bfz | xxd");
    general.offerDictionary();
  }

  @Override
  Start start() {
    return startFor(Start.MOST_TO_UNPACK);
  }

  @Override
  void run() throws IOException {
    decompress(this, inputs, unpack, output);
  }

  static void decompress(
      Command command, InputOptions inputs, UnpackOptions unpack, OutputOptions output)
      throws IOException {
    Formats formats = command.general.formats();
    Suffixes known = inputs.suffixes(formats);
    Suffixes results = inputs.suffixesOfResults(formats, inputs.formatOfSuffix());
    List<Path> passedOver = new ArrayList<>();
    List<Input> files = inputs.find(results::match, passedOver);
    passedOver.removeIf(file -> !known.match(file));
    Placement placement = output.placement(files, unpack.range.isSet());
    Unpacking unpacking =
        new Unpacking(
            unpack.limit(command.general.settings()),
            known,
            unpack.range(),
            input -> placement.outputs().force() && placement.isStandardOutput(input),
            command.messages());
    Conversion conversion =
        new Conversion(unpacking, placement, command.messages(), command.general.verbose.isSet());
    conversion.refuseTerminals(files);
    if (!passedOver.isEmpty()) {
      command.messages().notice(describe(passedOver, formats));
    }
    conversion.run(files, command.general.dictionary());
  }

  private static String describe(List<Path> passedOver, Formats formats) {
    return Messages.firstOf(passedOver)
        + ": not decompressed; -r takes such files only with -S ."
        + formats.impliedBy(passedOver.get(0)).name();
  }
}
