package org.bitfold.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.bitfold.cli.convert.UsageException;
import org.bitfold.cli.print.Descriptor;
import org.bitfold.cli.print.Terminal;

/** Picks the command, runs it, and turns its outcome into an exit status. */
public final class Commands {
  static final String HELP = "help";
  static final String GREP = "grep";

  /** By name, in the order of the help. */
  static final Map<String, Supplier<Command>> ALL = all();

  private Commands() {}

  private static Map<String, Supplier<Command>> all() {
    Map<String, Supplier<Command>> all = new LinkedHashMap<>();
    all.put("compress", CompressCommand::new);
    all.put("decompress", DecompressCommand::new);
    all.put(GREP, GrepCommand::new);
    all.put("cat", CatCommand::new);
    all.put("test", TestCommand::new);
    all.put("list", ListCommand::new);
    all.put("recover", RecoverCommand::new);
    all.put("train-dictionary", TrainDictionaryCommand::new);
    all.put("codecs", CodecsCommand::new);
    all.put("analyze", AnalyzeCommand::new);
    all.put("explain", ExplainCommand::new);
    all.put("compare", CompareCommand::new);
    return Collections.unmodifiableMap(all);
  }

  public static int run(List<String> arguments) {
    List<String> words = new ArrayList<>(arguments);
    if (words.indexOf(HELP) == 0 && !Files.exists(Path.of(HELP))) {
      words.set(0, "--help");
    }
    Command command = new GzipStyleCommand();
    int first = command.arguments().firstOperand(words);
    String word = first < 0 ? "" : words.get(first);
    String name = ALL.containsKey(word) ? words.remove(first) : "";
    try {
      if (name.isEmpty()) {
        Typos.refuseCommand(word);
      }
      command = name.isEmpty() ? command : create(name);
      command.parse(words);
      if (command.general.wantsHelp()) {
        Terminal.print(Help.of(name));
      } else if (command.general.version.isSet()) {
        Terminal.print("bitfold " + Commands.class.getPackage().getImplementationVersion() + "\n");
      } else {
        return run(command);
      }
      return ExitStatus.DONE;
    } catch (UsageException e) {
      Terminal.warn(e.getMessage() + " (see '" + ("bitfold " + name).strip() + " --help')");
      return ExitStatus.USAGE;
    } catch (Descriptor.ClosedPipeException e) {
      return ExitStatus.CLOSED_PIPE;
    } catch (IOException | RuntimeException | Error e) {
      command.messages().fail("", e);
      return command.statusOfFailure();
    }
  }

  private static int run(Command command) throws IOException {
    Optional<Launcher> launcher = Launcher.find();
    if (launcher.isPresent()) {
      Start start = command.start();
      if (start != Start.THIS_ONE) {
        return start.status;
      }
      launcher.get().follow();
    }
    command.run();
    return command.status();
  }

  /** Returns the command of a name. The empty name gives the one that acts like gzip. */
  static Command create(String name) {
    return ALL.getOrDefault(name, GzipStyleCommand::new).get();
  }
}
