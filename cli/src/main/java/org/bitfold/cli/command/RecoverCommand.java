package org.bitfold.cli.command;

import static org.bitfold.cli.convert.UsageException.refuseIf;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.Bitfold;
import org.bitfold.Recovery;
import org.bitfold.Settings;
import org.bitfold.cli.file.AtomicFile;
import org.bitfold.cli.file.Destination;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.file.Inputs;
import org.bitfold.cli.file.Outputs;
import org.bitfold.cli.option.Flag;
import org.bitfold.cli.print.Advice;
import org.bitfold.cli.print.Terminal;

final class RecoverCommand extends Command {
  private final Flag file = operands("The damaged file, which is only read.");
  private final Flag output = flag("-o --output=OUT", "Where to write; - is standard output.");
  private final Flag force = flag("-f --force", "Replace an existing file.");
  private final Flag maxOutput =
      flag("--max-output=SIZE", "Keep only this much, and report the rest as lost.");
  private final Flag dense = flag("--no-sparse", "Write runs of zeros in full, not as holes.");
  private boolean lost;

  RecoverCommand() {
    super(
        "FILE -o OUT",
        "Save every intact block of a damaged FILE.\nIt exits with 3 if any bytes are lost.",
        "bitfold recover disk.img.bfz -o disk.img");
    general.offerDictionary();
  }

  @Override
  Start start() {
    return startFor(Start.MOST_TO_UNPACK);
  }

  @Override
  void run() throws IOException {
    refuseIf(file.all().size() > 1, "recover takes one FILE");
    Input damaged = Inputs.named(file.required(), "name one file");
    refuseIf(!output.isSet(), "say where to write with -o OUT");
    Settings settings = general.settings().withMaxOutput(maxOutput.size().orElse(Long.MAX_VALUE));
    forEach(List.of(damaged), (input, progress) -> recover(input, settings));
  }

  @Override
  int status() {
    return lost ? ExitStatus.LOSSES : super.status();
  }

  private void recover(Input input, Settings settings) throws IOException {
    if (!input.isRegularFile()) {
      throw new IOException("recover reads its input twice, so it needs a regular file");
    }
    Path target = output.path().orElseThrow();
    Outputs.keepMessagesOutOf(target, messages());
    Outputs outputs = new Outputs(force.isSet(), false);
    outputs.check(target, general.dictionary().orElse(input));
    List<String> doubts = new ArrayList<>();
    Recovery recovery;
    try (Destination destination = outputs.named(target, input)) {
      WritableByteChannel out =
          destination instanceof AtomicFile result && !dense.isSet()
              ? result.channel()
              : Channels.newChannel(destination.stream());
      recovery = Bitfold.recover(input.path(), out, settings.withNotes(doubts::add));
      destination.commit();
    }
    lost = !recovery.losses().isEmpty();
    recovery.losses().forEach(loss -> doubts.add(Advice.withFlags(loss.problem())));
    doubts.forEach(doubt -> Terminal.warn(input.name() + ": " + doubt));
    String saved =
        recovery.recoveredBytes() + " bytes" + (doubts.isEmpty() ? ", nothing lost" : "");
    messages().inform(input.name() + " -> " + target + ": recovered " + saved);
  }
}
