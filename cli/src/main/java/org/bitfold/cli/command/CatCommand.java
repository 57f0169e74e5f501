package org.bitfold.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import org.bitfold.cli.convert.Batch;
import org.bitfold.cli.convert.Printing;
import org.bitfold.cli.convert.UsageException;
import org.bitfold.cli.option.Flag;
import org.bitfold.cli.option.InputOptions;
import org.bitfold.cli.option.UnpackOptions;
import org.bitfold.cli.print.Descriptor;
import org.bitfold.cli.print.Terminal;

final class CatCommand extends Command {
  private final Flag tail =
      flag("--tail=N", "Only the last N lines of each FILE. Of a .bfz, it reads only the end.");
  private final UnpackOptions unpack = include(new UnpackOptions());
  private final InputOptions inputs = include(new InputOptions());

  CatCommand() {
    super(
        "[FILE...]",
        "Print the original of each FILE, which may be compressed or plain.",
        "bitfold cat app.log.2.gz app.log.1.bfz app.log | less",
        "bitfold cat --tail 20 app.log.bfz");
    general.offerDictionary();
  }

  @Override
  Start start() {
    return startFor(Start.MOST_TO_UNPACK);
  }

  @Override
  void run() throws IOException {
    UsageException.refuseIf(
        tail.text().orElse("").startsWith("+"),
        "--tail counts from the end; to skip the first lines, pipe to tail -n +N");

    Printing printing = new Printing(unpack.limit(general.settings()), tail.count());
    OutputStream out =
        Descriptor.OUTPUT.isTerminal() ? Terminal.textStream() : Descriptor.OUTPUT.stream();
    new Batch(inputs.find(file -> true), messages())
        .forEach(false, (input, progress) -> printing.print(input, out));
  }
}
