package org.bitfold.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where results go, and what happens to the sources. */
final class OutputOptions {
  /** Gives the result's name for a source's. */
  interface Naming {
    Path of(Path source) throws IOException;
  }

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 20,
      description = "Write to this file.")
  @Nullable Path output;

  @Option(
      names = {"-c", "--stdout"},
      order = 21,
      description = "Write to standard output.")
  boolean toStandardOutput;

  @Option(
      names = "--output-dir",
      paramLabel = "DIR",
      order = 22,
      description = "Write below this directory, creating it if need be.")
  @Nullable Path directory;

  @Option(
      names = {"-f", "--force"},
      order = 23,
      description = "Replace existing files.")
  boolean force;

  @Option(
      names = {"-k", "--keep"},
      order = 24,
      description = "Keep the sources (the default).")
  boolean keep;

  @Option(
      names = "--rm",
      order = 25,
      description = "Delete each source, once its result is decoded again, compared and synced.")
  boolean remove;

  /** Looks at all inputs and results together, and refuses what would destroy one of them. */
  Clashes plan(List<Input> inputs, Naming naming) throws IOException {
    refuseContradictions(inputs);
    Clashes clashes = new Clashes(inputs);
    for (Input input : inputs) {
      Path overwritten = output == null && input.isReadable() ? overwritten(input, naming) : null;
      if (overwritten != null) {
        clashes.refuseOverwriting(overwritten, input);
      }
    }
    return clashes;
  }

  /** Returns the file whose content this input's result may change, if there is one. */
  private @Nullable Path overwritten(Input input, Naming naming) {
    try {
      if (toStandardOutput || input.isStandard()) {
        // With "-c * > all.bfz" the shell has emptied that input already, and the rest can be done.
        return Files.size(StandardOutput.PATH) > 0 ? StandardOutput.PATH : null;
      }
      return force ? target(input, naming) : null;
    } catch (IOException toldInItsTurn) {
      return null;
    }
  }

  private Path target(Input input, Naming naming) throws IOException {
    return naming.of(directory == null ? input.path() : directory.resolve(input.relative()));
  }

  private void refuseContradictions(List<Input> inputs) {
    if ((output != null ? 1 : 0) + (toStandardOutput ? 1 : 0) + (directory != null ? 1 : 0) > 1) {
      throw new UsageException("give only one of -o, -c and --output-dir");
    }
    if (output != null && inputs.size() > 1) {
      throw new UsageException("-o takes one input; for several use --output-dir or -c");
    }
    if (keep && remove) {
      throw new UsageException("-k and --rm contradict each other");
    }
    if (directory != null && inputs.contains(Input.STANDARD)) {
      throw new UsageException("standard input has no name to put in --output-dir; use -o");
    }
  }

  Destination open(Input input, Naming naming, Clashes clashes) throws IOException {
    if (output != null) {
      return Destination.named(output, input, force);
    }
    if (toStandardOutput || input.isStandard()) {
      return Destination.standard(input);
    }
    Path target = target(input, naming);
    if (directory != null) {
      Folders.createAbove(target, remove);
    }
    if (force) {
      // A path such as new/../a leads to a file only once its folders exist.
      clashes.refuseOverwriting(target, input);
    }
    clashes.claim(target);
    return Destination.file(target, input, force);
  }
}
