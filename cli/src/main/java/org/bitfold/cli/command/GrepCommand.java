package org.bitfold.cli.command;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.Search;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.file.Inputs;
import org.bitfold.cli.grep.Grep;
import org.bitfold.cli.option.Flag;
import org.bitfold.cli.option.GrepOptions;
import org.bitfold.cli.option.PatternOptions;
import org.bitfold.cli.option.UnpackOptions;
import org.bitfold.cli.pattern.LinePattern;
import org.bitfold.cli.print.Descriptor;
import org.bitfold.cli.print.Terminal;

final class GrepCommand extends Command {
  private final Flag words = operands("With none, or -, standard input.");
  private final PatternOptions patterns = include(new PatternOptions());
  private final GrepOptions options = include(new GrepOptions());
  private final Flag recursive =
      flag("-r --recursive", "Search the files in directories, without following links.");
  private final Flag silent =
      flag("-s --no-messages", "Do not mention files that are missing or may not be read.");
  private final Flag stats =
      flag("--stats", "Say how many blocks were ruled out, read in part, and decoded.");
  private final UnpackOptions unpack = include(new UnpackOptions());
  private int status = ExitStatus.NOT_FOUND;

  GrepCommand() {
    super(
        "PATTERN [FILE...]",
        "Print the lines that match, from compressed and plain files.\n"
            + "It exits with 0 if a line was selected, 1 if none was, and 2 after an error.",
        "bitfold grep -F 203.0.113.9 access.log.bfz",
        "bitfold grep -rnE 'timeout|refused' logs",
        "bitfold grep -c -w 4711 orders.csv.bfz old.csv.gz");
    general.offerDictionary();
    general.makeWayForGrep();
  }

  @Override
  void parse(List<String> typed) {
    arguments().parseAsGrepDoes(typed);
  }

  @Override
  Start start() {
    List<String> all = words.all();
    List<String> names = all.subList(patterns.areGiven() ? 0 : Math.min(1, all.size()), all.size());
    return Start.of(
        names.isEmpty() && recursive.isSet() ? List.of(".") : names,
        recursive.isSet(),
        Start.MOST_TO_UNPACK);
  }

  @Override
  void run() throws IOException {
    List<String> names = new ArrayList<>(words.all());
    LinePattern pattern = patterns.pattern(names, messages()::notice);
    List<Input> inputs = Inputs.toSearch(names, recursive.isSet());
    boolean several = names.size() > 1 || inputs.stream().anyMatch(input -> input.depth() > 0);
    Grep grep = options.grep(pattern, unpack.limit(general.settings()), inputs, several);
    if (options.selectsNothing(pattern)) {
      return;
    }
    boolean troubled = false;
    for (int i = 0; i < inputs.size(); i++) {
      troubled |= !searches(grep, i, inputs.get(i));
      if (grep.hasFound() && options.isQuiet()) {
        status = ExitStatus.DONE;
        return;
      }
    }
    status =
        troubled ? ExitStatus.TROUBLE : grep.hasFound() ? ExitStatus.DONE : ExitStatus.NOT_FOUND;
  }

  /** Returns false after an error. */
  private boolean searches(Grep grep, int index, Input input) throws IOException {
    try {
      Search.Blocks blocks = grep.search(index);
      if (stats.isSet()) {
        Terminal.note(input.name() + ": " + describe(blocks));
      }
      return true;
    } catch (Descriptor.ClosedPipeException endsTheRun) {
      throw endsTheRun;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      if (!silent.isSet() || (input.problem() == null && !(e instanceof FileSystemException))) {
        messages().fail(input.name(), e);
      }
      return false;
    }
  }

  private static String describe(Search.Blocks blocks) {
    return blocks.ruledOut() + blocks.readInPart() + blocks.decoded() == 0
        ? "no blocks of .bfz, so nothing was skipped"
        : blocks.ruledOut()
            + " blocks ruled out, "
            + blocks.readInPart()
            + " read in part, "
            + blocks.decoded()
            + " decoded";
  }

  @Override
  int status() {
    return status;
  }

  @Override
  int statusOfFailure() {
    return ExitStatus.TROUBLE;
  }
}
