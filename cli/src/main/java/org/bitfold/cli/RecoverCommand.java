package org.bitfold.cli;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bitfold.Bitfold;
import org.bitfold.Recovery;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "recover",
    description = "Save every intact block of a damaged FILE. Exits with 3 if any bytes are lost.",
    footer = {"%nExample:", "  bitfold recover disk.img.bfz -o disk.img"})
final class RecoverCommand extends Command {
  @CommandLine.Parameters(
      paramLabel = "FILE",
      description = "The damaged file, which is only read.")
  Path file = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      order = 1,
      description = "Where to write; - is standard output.")
  Path output = Path.of("");

  @Option(
      names = {"-f", "--force"},
      order = 2,
      description = "Replace an existing file.")
  boolean force;

  @Option(
      names = "--max-output",
      paramLabel = "SIZE",
      order = 3,
      converter = Sizes.class,
      description = "Keep only this much, and report the rest as lost.")
  long maxOutput = Long.MAX_VALUE;

  private boolean lost;

  @Override
  int run() throws IOException {
    int status = forEach(List.of(Input.file(file, file)), this::recover);
    return status == ExitStatus.DONE && lost ? ExitStatus.LOSSES : status;
  }

  private void recover(Input input) throws IOException {
    if (!input.isRegularFile() && (Files.exists(file) || file.toString().equals("-"))) {
      throw new IOException("recover reads its input twice, so it needs a regular file");
    }
    Recovery recovery;
    try (Destination destination = Destination.named(output, input, force)) {
      WritableByteChannel out =
          destination instanceof AtomicFile result
              ? result.channel()
              : Channels.newChannel(destination.stream());
      recovery = Bitfold.recover(file, out, settings().withMaxOutput(maxOutput));
      destination.commit();
    }
    lost = !recovery.losses().isEmpty();
    recovery.losses().forEach(loss -> Terminal.warn(input.name() + ": " + loss));
    if (!quiet) {
      Terminal.note(
          input.name()
              + " -> "
              + output
              + ": recovered "
              + recovery.recoveredBytes()
              + " bytes"
              + (lost ? "" : ", nothing lost"));
    }
  }
}
