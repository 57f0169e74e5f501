package org.bitfold.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The files that a result is made from, which decide its permissions and its time.
 *
 * @param sources no result is more readable than any of these
 * @param modified the time of the one regular file that the result stands for, if there is one
 */
record Origin(List<Access> sources, @Nullable FileTime modified) {
  /** Returns the origin of a compressed or restored file, which takes after its source. */
  static Origin copyOf(Path source) throws IOException {
    return Files.isRegularFile(source)
        ? new Origin(Access.ofAll(List.of(source)), Files.getLastModifiedTime(source))
        : streamOf(source);
  }

  /** Returns the origin of a result whose source is no file that it could take after. */
  static Origin streamOf(Path source) throws IOException {
    // The mode of a pipe, reached as /dev/stdin, says nothing about who may see its data.
    boolean isFile = Files.isRegularFile(source) || realPath(source).isPresent();
    return new Origin(Access.ofAll(isFile ? List.of(source) : List.of()), null);
  }

  /**
   * Returns the origin of a result that holds something of several files, such as a report. A
   * folder that shields one of them counts too, unless it also shields the result.
   */
  static Origin contentOf(List<Path> sources, Path result) throws IOException {
    Path home = realPath(StagedFile.folderOf(result)).orElse(result);
    List<Access> limits = new ArrayList<>();
    Set<Path> folders = new HashSet<>();
    for (Path source : sources) {
      limits.addAll(streamOf(source).sources());
      Path folder = realPath(source).map(Path::getParent).orElse(null);
      while (folder != null && !home.startsWith(folder) && folders.add(folder)) {
        folder = folder.getParent();
      }
    }
    Access.ofAll(List.copyOf(folders)).forEach(folder -> limits.add(folder.toWhatIsInside()));
    return new Origin(limits, null);
  }

  private static Optional<Path> realPath(Path file) {
    try {
      return Optional.of(file.toRealPath());
    } catch (IOException nameless) {
      return Optional.empty();
    }
  }
}
