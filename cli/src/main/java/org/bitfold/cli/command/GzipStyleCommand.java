package org.bitfold.cli.command;

import static org.bitfold.cli.convert.UsageException.refuseIf;

import java.io.IOException;
import java.util.List;
import org.bitfold.cli.option.Flag;
import org.bitfold.cli.option.InputOptions;
import org.bitfold.cli.option.OutputOptions;
import org.bitfold.cli.option.PackOptions;
import org.bitfold.cli.option.UnpackOptions;

/** What runs when no command is named. */
final class GzipStyleCommand extends Command {
  private final Flag compress = flag("-z --compress", "Compress (the default).");
  private final Flag decompress = flag("-d --decompress --uncompress", "Decompress.");
  private final Flag test = flag("-t --test", "Check compressed files.");
  private final Flag list = flag("-l --list", "List compressed files.");
  private final PackOptions pack = include(new PackOptions());
  private final UnpackOptions unpack = include(new UnpackOptions().withRange());
  private final OutputOptions output = include(new OutputOptions());
  private final InputOptions inputs = include(new InputOptions().withSuffix());

  GzipStyleCommand() {
    super(
        "[FILE...]",
        """
        Lossless compression.
        Without a command it acts like gzip, but keeps the source. In scripts, spell the command \
        out. Give a file named like a command as ./list, or after --.""",
        "bitfold data.csv                 # write data.csv.bfz",
        "bitfold -d data.csv.bfz          # and back",
        "bitfold -dcf log.bfz log | less  # read files, compressed or not",
        "tar -I bitfold -cf src.tar.bfz src");
    general.offerDictionary();
  }

  @Override
  Start start() {
    if (list.overrides(compress)) {
      return Start.THIS_ONE;
    }
    boolean unpacks = test.overrides(compress) || decompress.overrides(compress);
    return startFor(
        unpacks ? Start.MOST_TO_UNPACK : CompressCommand.mostForQuick(inputs, pack, output));
  }

  /**
   * The flags that shape compression pass in every mode, since {@code tar -I} gives them both ways.
   * So does {@code -d} beside {@code -t} or {@code -l}, as a script like gunzip adds it.
   */
  @Override
  void run() throws IOException {
    if (list.overrides(compress)) {
      refuse(output.writing(), "with -l, which writes no file; leave it out");
      refuse(
          List.of(test, unpack.range, unpack.maxOutput), "with -l, which only lists; leave it out");
      ListCommand.list(this, inputs, false);
    } else if (test.overrides(compress)) {
      refuse(output.writing(), "with -t, which writes no file; leave it out");
      refuse(List.of(unpack.range), "with -t, which checks whole files; leave it out");
      TestCommand.test(this, inputs, unpack);
    } else if (decompress.overrides(compress)) {
      DecompressCommand.decompress(this, inputs, unpack, output);
    } else {
      refuse(List.of(unpack.range, unpack.maxOutput), "when compressing; add -d to decompress");
      CompressCommand.compress(this, inputs, pack, output);
    }
  }

  private void refuse(List<Flag> flags, String mode) {
    flags.forEach(flag -> refuseIf(flag.isSet(), flag.name() + " means nothing " + mode));
  }
}
