package org.bitfold.cli.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.bitfold.cli.file.Destination.Direct;
import org.bitfold.cli.print.Descriptor;
import org.bitfold.cli.print.Messages;
import org.bitfold.file.ResultFile;

/**
 * Opens destinations.
 *
 * @param force whether an existing file may be replaced
 * @param sparse whether runs of zeros become holes
 */
public record Outputs(boolean force, boolean sparse) {
  public static final Path STANDARD = Path.of("-");

  /** As many as Linux follows. */
  private static final int MAX_LINKS = 40;

  public static boolean leadsTo(Path name, Descriptor descriptor) {
    return descriptorAt(follow(name)).map(Descriptor::number).orElse(-1) == descriptor.number();
  }

  /** Keeps remarks out of a result that goes to standard error. */
  public static void keepMessagesOutOf(Path name, Messages messages) {
    if (leadsTo(name, Descriptor.ERROR)) {
      messages.hush();
    }
  }

  /** Refuses what {@link #named} would, without opening it. */
  public void check(Path name, Input source) throws IOException {
    Path target = follow(name);
    Optional<Descriptor> descriptor = descriptorAt(target);
    Path file = descriptor.map(Descriptor::path).orElse(target);
    if (Clashes.isSameFile(file, source.path())) {
      String output = descriptor.map(Descriptor::name).orElse("the output " + name);
      throw new IOException(output + " is the input itself");
    } else if (Files.isDirectory(file)) {
      throw new IOException(name + " is a directory; name a file, or use --output-dir");
    } else if (descriptor.isEmpty() && !force && Files.isRegularFile(file)) {
      throw AtomicFile.alreadyExists(name);
    }
  }

  /** Opens what the user named, for the compressed or restored form of an input. */
  public Destination named(Path name, Input source) throws IOException {
    check(name, source);
    return open(name, source::startResult);
  }

  /** Opens what the user named, for a result that holds something of several inputs. */
  public Destination named(Path name, List<Input> sources) throws IOException {
    check(name, Input.STANDARD);
    List<Path> read =
        sources.stream().filter(source -> source.problem() == null).map(Input::path).toList();
    return open(name, (target, options) -> ResultFile.madeFrom(read, target, options));
  }

  /** Opens all that a shell could redirect to. */
  private Destination open(Path name, AtomicFile.Start start) throws IOException {
    Path target = follow(name);
    Descriptor descriptor = descriptorAt(target).orElse(null);
    if (descriptor != null) {
      return new Direct(
          CloseShieldOutputStream.wrap(descriptor.stream()), descriptor.name(), () -> {});
    }
    // The system refuses to follow a loop, or a stranger's link in /tmp, and opening it says so.
    boolean refused = Files.isSymbolicLink(name) && !Files.exists(name) && !Files.notExists(name);
    if (refused || isSpecial(name)) {
      OutputStream out = Files.newOutputStream(name, StandardOpenOption.WRITE);
      return new Direct(Destination.naming(out, name.toString()), name.toString(), out);
    }
    return new AtomicFile(target, start, options(true));
  }

  /** Opens a file under a name that the user did not type, and so follows no link. */
  public Destination derived(Path target, Input source) throws IOException {
    if (isSpecial(target)) {
      throw new IOException(target + " exists and is no regular file; to write to it, use -o");
    }
    check(target, source);
    return new AtomicFile(target, source::startResult, options(false));
  }

  /** Only a file that the user has named is overwritten where it cannot be replaced. */
  private Set<ResultFile.Option> options(boolean named) {
    Set<ResultFile.Option> options = new HashSet<>();
    if (force) {
      options.add(ResultFile.Option.REPLACE);
    }
    if (named) {
      options.add(ResultFile.Option.OVERWRITE_IF_NEED_BE);
    }
    if (!sparse) {
      options.add(ResultFile.Option.DENSE);
    }
    return options;
  }

  private static boolean isSpecial(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  /** Follows links as far as a descriptor, or a file that need not exist. */
  private static Path follow(Path path) {
    try {
      for (int i = 0; i < MAX_LINKS && descriptorAt(path).isEmpty(); i++) {
        // It is made absolute, so that a link to a file named "-" stays a file.
        path = path.toAbsolutePath().resolveSibling(Files.readSymbolicLink(path));
      }
    } catch (IOException notALink) {
      // The path ends here.
    }
    return path;
  }

  private static Optional<Descriptor> descriptorAt(Path path) {
    String name = String.valueOf(path.getFileName());
    try {
      if (path.equals(STANDARD)) {
        return Optional.of(Descriptor.OUTPUT);
      }
      return name.matches("\\d{1,9}")
              && Folders.resolveParent(path).equals(Folders.resolveParent(Path.of("/dev/fd", name)))
          ? Optional.of(new Descriptor(Integer.parseInt(name)))
          : Optional.empty();
    } catch (IOException noSuchFolder) {
      return Optional.empty();
    }
  }
}
