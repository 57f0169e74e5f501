package org.bitfold.cli.option;

import static org.bitfold.cli.convert.UsageException.refuseIf;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bitfold.cli.convert.Placement;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.file.Outputs;

/** Where results go, and what happens to the sources. */
public final class OutputOptions extends Options {
  private final Flag file = flag("-o --output=OUT", "Write to this file.");
  private final Flag standard = flag("-c --stdout --to-stdout", "Write to standard output.");
  private final Flag directory =
      flag("--output-dir=DIR", "Write below this directory, creating it if need be.");
  private final Flag force =
      flag(
          "-f --force",
          "Replace existing files, compress compressed ones, and allow a terminal. With -dc, copy input that is not compressed.");
  private final Flag keep = flag("-k --keep", "Keep the sources (the default).");
  private final Flag remove =
      flag("--rm", "Delete each source, once its result is decoded again, compared and synced.");
  private final Flag dense = flag("--no-sparse", "Write runs of zeros in full, not as holes.");

  public OutputOptions() {
    flag("-n --no-name", "Does nothing: no name or time is ever stored.");
  }

  /** Returns the file that -o names. */
  public Optional<Path> file() {
    return file.path();
  }

  /** Returns the flags that make no sense unless something is written. */
  public List<Flag> writing() {
    return List.of(file, standard, directory, force, remove);
  }

  /** A part of a file never takes the name of the whole: it goes to standard output, or -o. */
  public Placement placement(List<Input> inputs, boolean isPart) {
    refuseIf(
        Stream.of(file, standard, directory).filter(Flag::isSet).count() > 1,
        "give only one of -o, -c and --output-dir");
    refuseIf(
        file.isSet() && inputs.size() > 1,
        "-o takes one input; for several use --output-dir or -c");
    refuseIf(keep.isSet() && remove.isSet(), "-k and --rm contradict each other");
    refuseIf(
        isPart && (remove.isSet() || directory.isSet()),
        "--range gives only a part, so it does not go with --rm or --output-dir");
    refuseIf(
        directory.isSet() && inputs.stream().anyMatch(Input::isStandard),
        "standard input has no name to put in --output-dir; use -o");
    return new Placement(
        file.path().orElse(standard.isSet() || isPart ? Outputs.STANDARD : null),
        directory.path().orElse(null),
        new Outputs(force.isSet(), !dense.isSet()),
        remove.isSet());
  }
}
