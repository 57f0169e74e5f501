package org.bitfold.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files that a result is made from, which decide its permissions and its time.
 *
 * @param sources no result is more readable than any of these
 * @param modified the time of the one regular file that the result stands for, if there is one
 */
public record Origin(List<Access> sources, @Nullable FileTime modified) {
  /** Returns the origin of a compressed or restored file, which takes after its source. */
  public static Origin copyOf(Path source) throws IOException {
    return Files.isRegularFile(source)
        ? new Origin(Access.ofAll(List.of(source)), Files.getLastModifiedTime(source))
        : contentOf(List.of(source));
  }

  /** Returns the origin of a result that holds something of these files, such as a report. */
  public static Origin contentOf(List<Path> sources) throws IOException {
    List<Path> named = new ArrayList<>();
    for (Path source : sources) {
      try {
        named.add(source.toRealPath());
      } catch (IOException nameless) {
        // The mode of a pipe, reached as /dev/stdin, says nothing about who may see its data.
      }
    }
    return new Origin(Access.ofAll(named), null);
  }
}
