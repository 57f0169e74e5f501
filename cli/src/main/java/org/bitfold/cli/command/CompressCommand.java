package org.bitfold.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.bitfold.FileFormat;
import org.bitfold.Settings;
import org.bitfold.cli.convert.Conversion;
import org.bitfold.cli.convert.Formats;
import org.bitfold.cli.convert.Packing;
import org.bitfold.cli.convert.Placement;
import org.bitfold.cli.convert.UsageException;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.file.Suffixes;
import org.bitfold.cli.option.InputOptions;
import org.bitfold.cli.option.OutputOptions;
import org.bitfold.cli.option.PackOptions;
import org.bitfold.cli.print.Messages;

final class CompressCommand extends Command {
  private static final int FIRST_SLOW_LEVEL = 7;

  private final PackOptions pack = include(new PackOptions());
  private final OutputOptions output = include(new OutputOptions());
  private final InputOptions inputs = include(new InputOptions().withSuffix());

  CompressCommand() {
    super(
        "[FILE...]",
        "Compress each FILE to FILE.bfz.",
        "bitfold compress -9 data.csv",
        "bitfold compress --codec lzw:bits=12 -o notes.bfz notes.txt",
        "bitfold compress -o page.html.gz page.html",
        "tar -c src | bitfold compress > src.tar.bfz");
    general.offerDictionary();
  }

  @Override
  Start start() {
    return startFor(mostForQuick(inputs, pack, output));
  }

  @Override
  void run() throws IOException {
    compress(this, inputs, pack, output);
  }

  static long mostForQuick(InputOptions inputs, PackOptions pack, OutputOptions output) {
    int usual = Settings.defaults().level();
    if (pack.namesCodecs() || pack.level() >= FIRST_SLOW_LEVEL) {
      return Start.MOST_FOR_SLOW_WORK;
    } else if (pack.level() > usual || pack.wantsOtherFormat(impliedFormat(inputs, output))) {
      return Start.MOST_TO_PACK_WITH_CARE;
    }
    return pack.level() == usual ? Start.MOST_TO_PACK : Start.MOST_TO_PACK_FAST;
  }

  /** Installing a plugin must not change what is written, so no suffix implies its format. */
  private static FileFormat impliedFormat(InputOptions inputs, OutputOptions output) {
    return output.file().map(Formats.BUILT_IN::impliedBy).orElse(inputs.formatOfSuffix());
  }

  static void compress(Command command, InputOptions inputs, PackOptions pack, OutputOptions output)
      throws IOException {
    boolean verbose = command.general.verbose.isSet();
    Settings settings = command.general.settings();
    Packing packing =
        pack.packing(
            verbose ? settings.withNotes(command.messages()::inform) : settings,
            impliedFormat(inputs, output),
            inputs.suffix());
    Suffixes results = inputs.suffixesOfResults(packing.formats(), packing.format());
    List<Path> passedOver = new ArrayList<>();
    List<Input> files = inputs.find(Predicate.not(results::match), passedOver);
    Placement placement = output.placement(files, false);
    UsageException.refuseIf(
        files.size() > 1 && placement.file() != null && !packing.format().isJoinable(),
        "the format "
            + packing.format().name()
            + " holds one file, so several in a row could not be read back; join them with tar first");
    Conversion conversion = new Conversion(packing, placement, command.messages(), verbose);
    conversion.refuseTerminals(files);
    if (placement.directory() != null && !passedOver.isEmpty()) {
      command
          .messages()
          .notice(
              Messages.firstOf(passedOver)
                  + ": not in "
                  + placement.directory()
                  + ", since -r skips compressed files");
    }
    if (pack.isPastTheTop()) {
      command.messages().notice("the highest level is 9, so -9 is used");
    }
    conversion.run(files, command.general.dictionary());
  }
}
