package org.bitfold.cli.command;

import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The whole tree of commands, for {@code --help} and for the man pages that the build makes. */
@CommandLine.Command(modelTransformer = Help.class)
final class Help implements CommandLine.IModelTransformer {
  private static final int WIDTH = 80;

  /** Returns the help of a command, or the general help for the empty name. */
  static String of(String name) {
    CommandLine root = tree(":");
    return root.getSubcommands().getOrDefault(name, root).getUsageMessage();
  }

  /** The generator of man pages takes only a class, and so gets the tree through this. */
  @Override
  public CommandSpec transform(CommandSpec empty) {
    return tree("").getCommandSpec();
  }

  private static CommandLine tree(String colon) {
    CommandSpec root = describe("", colon).name("bitfold");
    root.usageMessage()
        .exitCodeListHeading("%nExit status" + colon + "%n")
        .exitCodeList(ExitStatus.meanings());
    Commands.ALL.keySet().forEach(name -> root.addSubcommand(name, describe(name, colon)));
    return new CommandLine(root);
  }

  private static CommandSpec describe(String name, String colon) {
    Command command = Commands.create(name);
    CommandSpec model = command.arguments().model().name(name);
    model
        .usageMessage()
        .width(WIDTH)
        .sortOptions(false)
        .customSynopsis(
            ("bitfold " + (name.isEmpty() ? "[COMMAND]" : name) + " [OPTIONS] " + command.operands)
                .strip())
        .description(command.description.split("\n", -1))
        .footerHeading("%nExamples" + colon + "%n")
        .footer(command.examples.stream().map(line -> "  " + line).toArray(String[]::new));
    return model;
  }
}
