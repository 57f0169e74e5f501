package org.bitfold.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Picks the command, and turns its outcome into an exit status. */
public final class Main {
  static final String HELP = "help";

  /** Options that may come before the command's name, and whose value must not be taken for it. */
  private static final Pattern TAKES_VALUE =
      Pattern.compile(
          "-[a-zA-Z0-9]*[oT]|--(output|output-dir|threads|plugins|codec|block-size|format|range|max-output)");

  private Main() {}

  public static void main(String[] args) throws IOException {
    String rehearsal = System.getProperty("bitfold.rehearse");
    System.exit(rehearsal == null ? run(args) : new Rehearsal(Path.of(rehearsal)).run());
  }

  static int run(String[] args) {
    List<String> rest = new ArrayList<>(List.of(args));
    if (args.length > 0 && args[0].equals(HELP) && !Files.exists(Path.of(HELP))) {
      rest.set(0, "--help");
    }
    int first = firstWord(rest);
    String word = first < 0 ? "" : rest.get(first);
    String name = command(word) instanceof GzipStyleCommand ? "" : rest.remove(first);
    String title = ("bitfold " + name).strip();
    Command command = command(name);
    try {
      if (name.isEmpty()) {
        Typos.refuse(word);
      }
      if (EverydayArguments.apply(rest, command)) {
        return command.run();
      }
      // Only the one command is modelled: reflecting on all of them would slow every start.
      command = command(name);
      CommandLine line = parse(rest, command);
      if (line.isUsageHelpRequested()) {
        Terminal.print(
            (name.isEmpty() ? new CommandLine(new AllCommands()) : line.setCommandName(title))
                .getUsageMessage());
        return ExitStatus.DONE;
      }
      if (line.isVersionHelpRequested()) {
        Terminal.print("bitfold " + Main.class.getPackage().getImplementationVersion() + "\n");
        return ExitStatus.DONE;
      }
      return command.run();
    } catch (CommandLine.ParameterException | UsageException e) {
      Terminal.warn(e.getMessage() + " (see '" + title + " --help')");
      return ExitStatus.USAGE;
    } catch (StandardOutput.ClosedPipeException e) {
      return ExitStatus.CLOSED_PIPE;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      command.report("", e);
      return ExitStatus.FAILED;
    }
  }

  static CommandLine parse(List<String> arguments, Command command) {
    CommandLine line =
        new CommandLine(command).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    line.parseArgs(arguments.toArray(String[]::new));
    return line;
  }

  /** Returns where a command's name would stand, or -1. */
  private static int firstWord(List<String> args) {
    for (int i = 0; i < args.size() && !args.get(i).equals("--"); i++) {
      if (!args.get(i).startsWith("-")) {
        return i;
      }
      if (TAKES_VALUE.matcher(args.get(i)).matches()) {
        i++;
      }
    }
    return -1;
  }

  static Command command(String name) {
    return switch (name) {
      case "compress" -> new CompressCommand();
      case "decompress" -> new DecompressCommand();
      case "test" -> new TestCommand();
      case "list" -> new ListCommand();
      case "recover" -> new RecoverCommand();
      case "analyze" -> new AnalyzeCommand();
      case "explain" -> new ExplainCommand();
      case "compare" -> new CompareCommand();
      case "codecs" -> new CodecsCommand();
      default -> new GzipStyleCommand();
    };
  }
}
