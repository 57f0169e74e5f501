package org.bitfold.cli.command;

import java.io.IOException;
import org.bitfold.Settings;
import org.bitfold.cli.convert.Packed;
import org.bitfold.cli.convert.Unpacking;
import org.bitfold.cli.file.Suffixes;
import org.bitfold.cli.option.InputOptions;
import org.bitfold.cli.option.UnpackOptions;

final class TestCommand extends Command {
  private final UnpackOptions unpack = include(new UnpackOptions());
  private final InputOptions inputs = include(new InputOptions().withSuffix());

  TestCommand() {
    super("[FILE...]", "Decode and check each FILE, writing nothing.", "bitfold test -r backups");
    general.offerDictionary();
  }

  @Override
  Start start() {
    return startFor(Start.MOST_TO_UNPACK);
  }

  @Override
  void run() throws IOException {
    test(this, inputs, unpack);
  }

  static void test(Command command, InputOptions inputs, UnpackOptions unpack) throws IOException {
    Settings settings = unpack.limit(command.general.settings());
    Suffixes suffixes = inputs.suffixes(command.general.formats());
    command.forEach(
        Packed.refuseTerminal(inputs.find(suffixes::match)),
        new Unpacking(settings, suffixes, null, input -> false, command.messages())::test);
  }
}
