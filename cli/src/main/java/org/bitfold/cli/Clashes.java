package org.bitfold.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps each result of a run off the other inputs and results, by whatever link they are named. */
final class Clashes {
  private final Map<Object, Input> inputsByIdentity = new HashMap<>();
  private final Set<Path> results = new HashSet<>();

  /** The file that standard output leads to, if standard input's result is among the results. */
  private final @Nullable Object standardResult;

  Clashes(List<Input> inputs) throws IOException {
    standardResult = inputs.contains(Input.STANDARD) ? identity(StandardOutput.PATH) : null;
    for (Input input : inputs) {
      Object identity = input.isReadable() ? identity(input.path()) : null;
      if (identity != null) {
        inputsByIdentity.putIfAbsent(identity, input);
      }
    }
  }

  /**
   * Refuses a target that is another input, or takes standard input's result. {@link Destination}
   * refuses the source itself.
   */
  void refuseOverwriting(Path target, Input source) throws IOException {
    Object identity = identity(target);
    Input other = inputsByIdentity.get(identity);
    if (other != null && !Objects.equals(identity, identity(source.path()))) {
      throw new IOException(
          "the result of " + source.name() + " would overwrite the input " + other.name());
    }
    if (identity != null
        && identity.equals(standardResult)
        && !target.equals(StandardOutput.PATH)) {
      throw new IOException(
          "the result of " + source.name() + " would overwrite that of standard input");
    }
  }

  /** Takes a name in a folder that exists. Even {@code -f} lets no result replace another. */
  void claim(Path target) throws IOException {
    if (!results.add(Folders.resolveParent(target))) {
      throw new IOException(target + " is also the result of an earlier input");
    }
  }

  /** Returns what all names of a regular file have in common, or null if there is no such file. */
  private static @Nullable Object identity(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (!attributes.isRegularFile()) {
        return null;
      }
      return attributes.fileKey() != null ? attributes.fileKey() : file.toRealPath();
    } catch (IOException missing) {
      return null;
    }
  }
}
