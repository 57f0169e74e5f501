package org.bitfold.cli;

import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "bitfold",
    customSynopsis = {
      "bitfold COMMAND [OPTIONS] [FILE...]",
      "   or: bitfold [-d|-t|-l] [OPTIONS] [FILE...]"
    },
    description =
        "Lossless compression. Without a command it acts like gzip, but keeps the source.",
    footer = {
      "%nExamples:",
      "  bitfold data.csv                 write data.csv.bfz",
      "  bitfold -d data.csv.bfz          and back",
      "  bitfold compress --codec huffman notes.txt",
      "  tar -I bitfold -cf src.tar.bfz src",
      "%nGive a file named like a command as ./list, or after --. In scripts, spell the command out.",
      "Exit status: 0 done, 1 failed, 2 wrong usage, 3 recovered with losses."
    })
class GzipStyleCommand extends Command {
  @Option(
      names = {"-d", "--decompress"},
      order = -4,
      description = "Decompress.")
  boolean decompress;

  @Option(
      names = {"-t", "--test"},
      order = -3,
      description = "Check compressed files.")
  boolean test;

  @Option(
      names = {"-l", "--list"},
      order = -2,
      description = "List compressed files.")
  boolean list;

  @Mixin Packing packing = new Packing();
  @Mixin Unpacking unpacking = new Unpacking();
  @Mixin InputOptions inputs = new InputOptions();
  @Mixin OutputOptions output = new OutputOptions();

  @Override
  int run() throws IOException {
    refuseFlagsOfOtherModes();
    if (list) {
      return ListCommand.list(this, inputs, false);
    }
    if (test) {
      return unpacking.test(this, inputs);
    }
    return decompress ? unpacking.run(this, inputs, output) : packing.run(this, inputs, output);
  }

  /**
   * The flags that shape compression pass in every mode, since {@code tar -I} gives them both ways.
   * So does {@code -d} beside {@code -t} or {@code -l}, as a script like gunzip adds it.
   */
  private void refuseFlagsOfOtherModes() {
    if (list || test) {
      String mode = list ? "with -l" : "with -t";
      String writesNothing = mode + ", which writes no file";
      refuse(list && test, "-t", mode + ", which decodes nothing");
      refuse(output.output != null, "-o", writesNothing);
      refuse(output.toStandardOutput, "-c", writesNothing);
      refuse(output.directory != null, "--output-dir", writesNothing);
      refuse(output.force, "-f", writesNothing);
      refuse(output.remove, "--rm", writesNothing);
    }
    if (list || !(test || decompress)) {
      String mode =
          list ? "with -l, which decodes nothing" : "when compressing; add -d to decompress";
      refuse(unpacking.range != null, "--range", mode);
      refuse(unpacking.maxOutput != null, "--max-output", mode);
    }
  }

  private static void refuse(boolean given, String flag, String mode) {
    if (given) {
      throw new UsageException(flag + " means nothing " + mode);
    }
  }
}
