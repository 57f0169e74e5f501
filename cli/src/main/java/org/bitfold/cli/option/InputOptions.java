package org.bitfold.cli.option;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.bitfold.FileFormat;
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

  public Suffixes suffixes(Formats formats) {
    return formats.suffixes(suffix().stream().toList(), format -> true);
  }

  /** Returns the format that -S asks for, or else the default. */
  public FileFormat formatOfSuffix() {
    return Formats.BUILT_IN.impliedBy(Path.of("name" + suffix().orElse("")));
  }

  /**
   * Returns the suffixes that mark a file in a directory as a result of Bitfold's. Those of a
   * widespread format count only if it is the one in use: a user's gzip files must neither be left
   * out of a backup, nor be unpacked with it.
   */
  public Suffixes suffixesOfResults(Formats formats, FileFormat inUse) {
    return formats.suffixes(
        suffix().stream().toList(),
        format -> !format.isWidespread() || format.name().equals(inUse.name()));
  }

  /** Returns the inputs. Of the files inside directories, only the wanted ones count. */
  public List<Input> find(Predicate<Path> wanted) {
    return Inputs.named(files.isSet() ? files.all() : List.of("-"), recursive.isSet(), wanted);
  }

  /** As {@link #find(Predicate)}, and adds the files that are not wanted to a list. */
  public List<Input> find(Predicate<Path> wanted, List<Path> passedOver) {
    return find(
        file -> {
          boolean taken = wanted.test(file);
          if (!taken) {
            passedOver.add(file);
          }
          return taken;
        });
  }
}
