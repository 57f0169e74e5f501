package org.bitfold.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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

  private final Set<Path> written = new HashSet<>();

  void check(List<Input> inputs) {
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

  Destination open(Input input, Naming naming) throws IOException {
    Path source = input.path();
    if (output != null) {
      return Destination.named(output, input, force);
    }
    if (toStandardOutput || input.isStandard()) {
      return Destination.standard(input);
    }
    Path target = naming.of(directory == null ? source : directory.resolve(input.relative()));
    Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
    if (directory != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // Even -f must not let one result replace another, least of all after --rm.
    if (!written.add(folder.toRealPath().resolve(target.getFileName()))) {
      throw new IOException(target + " is also the result of an earlier input");
    }
    return Destination.file(target, input, force);
  }
}
