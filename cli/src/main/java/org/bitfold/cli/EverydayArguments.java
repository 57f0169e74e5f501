package org.bitfold.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the commonest command lines without picocli, whose reflection takes over half the time of
 * compressing a small file. Whatever is unusual or wrong is left to picocli, and a test holds the
 * two equal.
 */
final class EverydayArguments {
  private final Command command;
  private final @Nullable Packing packing;
  private final InputOptions inputs;
  private final OutputOptions output;

  private EverydayArguments(
      Command command, @Nullable Packing packing, InputOptions inputs, OutputOptions output) {
    this.command = command;
    this.packing = packing;
    this.inputs = inputs;
    this.output = output;
  }

  /** Returns whether all was understood. If not, the command is half set and must be dropped. */
  static boolean apply(List<String> arguments, Command command) {
    if (command instanceof GzipStyleCommand gzip) {
      return new EverydayArguments(gzip, gzip.packing, gzip.inputs, gzip.output).read(arguments);
    }
    if (command instanceof CompressCommand compress) {
      return new EverydayArguments(compress, compress.packing, compress.inputs, compress.output)
          .read(arguments);
    }
    return command instanceof DecompressCommand decompress
        && new EverydayArguments(decompress, null, decompress.inputs, decompress.output)
            .read(arguments);
  }

  private boolean read(List<String> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      String argument = arguments.get(i);
      if (!argument.startsWith("-") || argument.equals("-")) {
        inputs.files.add(argument);
      } else if (i + 1 < arguments.size() && setValue(argument, arguments.get(i + 1))) {
        i++;
      } else if (argument.startsWith("-T")) {
        if (!setValue("-T", argument.substring(2))) {
          return false;
        }
      } else {
        for (int letter = 1; letter < argument.length(); letter++) {
          if (!setFlag(argument.charAt(letter))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private boolean setValue(String option, String value) {
    if (value.isEmpty() || value.startsWith("-")) {
      return false;
    }
    if (option.equals("--codec") && packing != null) {
      packing.spec = value;
    } else if (option.equals("-T")
        && value.length() == 1
        && value.charAt(0) >= '0'
        && value.charAt(0) <= '9') {
      command.threads = Integer.parseInt(value);
    } else if (option.equals("-o")) {
      try {
        output.output = Path.of(value);
      } catch (java.nio.file.InvalidPathException e) {
        return false;
      }
    } else {
      return false;
    }
    return true;
  }

  private boolean setFlag(char flag) {
    switch (flag) {
      case 'c' -> output.toStandardOutput = true;
      case 'f' -> output.force = true;
      case 'k' -> output.keep = true;
      case 'q' -> command.quiet = true;
      default -> {
        if (flag == 'd' && command instanceof GzipStyleCommand gzip) {
          gzip.decompress = true;
        } else if (flag >= '1' && flag <= '9' && packing != null) {
          packing.codecOptions.choose(flag - '0', true);
        } else {
          return false;
        }
      }
    }
    return true;
  }
}
