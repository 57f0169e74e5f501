package org.bitfold.cli.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bitfold.cli.print.Descriptor;
import org.jspecify.annotations.Nullable;

/** Keeps each result of a run off the other inputs and results, by whatever link they are named. */
public final class Clashes {
  private final Map<Object, Input> inputsByIdentity = new HashMap<>();
  private final Set<Path> results = new HashSet<>();
  private final boolean hasStandardInput;

  public Clashes(List<Input> inputs) {
    hasStandardInput = inputs.stream().anyMatch(Input::isStandard);
    for (Input input : inputs) {
      Object identity = identity(input.path());
      if (identity != null) {
        inputsByIdentity.putIfAbsent(identity, input);
      }
    }
  }

  static boolean isSameFile(Path one, Path other) {
    Object identity = identity(one);
    return identity != null && identity.equals(identity(other));
  }

  /** Refuses a target that is another input, or where standard input's result goes. */
  public void refuseOverwriting(Path target, Input source) throws IOException {
    String clash = "the result of " + source.name() + " would overwrite ";
    Input other = inputsByIdentity.get(identity(target));
    if (other != null && !isSameFile(target, source.path())) {
      throw new IOException(clash + "the input " + other.name());
    }
    Path standard = Descriptor.OUTPUT.path();
    if (hasStandardInput && isSameFile(target, standard) && !target.equals(standard)) {
      throw new IOException(clash + "that of standard input");
    }
  }

  /** Takes a name in a folder that exists. Even {@code -f} lets no result replace another. */
  public void claim(Path target) throws IOException {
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
