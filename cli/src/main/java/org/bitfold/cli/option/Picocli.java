package org.bitfold.cli.option;

import java.util.List;
import java.util.function.BiConsumer;
import org.bitfold.cli.convert.UsageException;
import org.bitfold.cli.option.Arguments.UnknownFlagException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.ISetter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Hands flags to picocli, which parses, and writes the help and the man pages. */
final class Picocli {
  private Picocli() {}

  /** Returns a model that passes each flag that is parsed to a receiver, with its value. */
  static CommandSpec model(List<Flag> flags, BiConsumer<Flag, String> receiver) {
    CommandSpec model = CommandSpec.create();
    for (Flag flag : flags) {
      ISetter setter =
          new ISetter() {
            @Override
            public <T> T set(T value) {
              receiver.accept(flag, String.valueOf(value));
              return value;
            }
          };
      if (flag.name().equals(Flag.OPERANDS)) {
        PositionalParamSpec.Builder operands = PositionalParamSpec.builder().index("0..*");
        operands.arity("0..1").type(String.class).paramLabel(flag.name()).hideParamSyntax(true);
        model.add(operands.description(flag.help).hasInitialValue(false).setter(setter).build());
      } else {
        OptionSpec.Builder option = OptionSpec.builder(flag.names.toArray(String[]::new));
        option.type(flag.label.isEmpty() ? boolean.class : String.class).paramLabel(flag.label);
        option.hidden(flag.help.isEmpty()).usageHelp(flag.names.contains("--help"));
        option.versionHelp(flag.names.contains("--version"));
        model.add(option.description(flag.help).hasInitialValue(false).setter(setter).build());
      }
    }
    return model;
  }

  static void parse(CommandSpec model, List<String> words) throws UnknownFlagException {
    try {
      CommandLine line = new CommandLine(model).setExpandAtFiles(false);
      line.setAllowOptionsAsOptionParameters(true);
      line.setOverwrittenOptionsAllowed(true).parseArgs(words.toArray(String[]::new));
    } catch (CommandLine.ParameterException e) {
      if (e instanceof CommandLine.UnmatchedArgumentException stray && stray.isUnknownOption()) {
        String word = stray.getUnmatched().get(0);
        throw new UnknownFlagException(
            word.startsWith("--") ? word.split("=", -1)[0] : word.substring(0, 2));
      }
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }
}
