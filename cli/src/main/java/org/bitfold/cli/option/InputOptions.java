package org.bitfold.cli.option;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.bitfold.cli.convert.Formats;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.file.Inputs;
import org.bitfold.cli.file.Suffixes;

/** The files to work on. */
public final class InputOptions extends Options {
  private final Flag files = operands("With none, or -, standard input.");
  private final Flag recursive =
      flag("-r --recursive", "Work on the files in directories, without following links.");
  private final Flag suffix = new Flag("-S --suffix=SUFFIX", "The suffix of compressed files.");

  /** Adds the flag that only commands for compressed files have. */
  public InputOptions withSuffix() {
    flags.add(suffix);
    return this;
  }

  public Optional<String> suffix() {
    Optional<String> text = suffix.text();
    if (text.isPresent() && (text.get().isEmpty() || text.get().contains(File.separator))) {
      throw suffix.invalid(text.get(), "a suffix such as .bfz");
    }
    return suffix.path().map(Path::toString);
  }

  public Suffixes suffixes() {
    return Formats.suffixes(suffix().stream().toList());
  }

  /** Returns the inputs. Of the files inside directories, only the wanted ones count. */
  public List<Input> find(Predicate<Path> wanted) {
    return Inputs.named(files.isSet() ? files.all() : List.of("-"), recursive.isSet(), wanted);
  }
}
