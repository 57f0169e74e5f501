package org.bitfold.cli.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The folders that results are written to, and the names in them. */
public final class Folders {
  private Folders() {}

  /** Says what will keep a file's content on the disk once this name is deleted, if anything. */
  public static Optional<String> whatOutlasts(Path name) throws IOException {
    if (Files.isSymbolicLink(name)) {
      return Optional.of("only the symbolic link is removed, not " + name.toRealPath());
    }
    boolean unix = name.getFileSystem().supportedFileAttributeViews().contains("unix");
    return unix && (Integer) Files.getAttribute(name, "unix:nlink") > 1
        ? Optional.of("only this name is removed, and the file has other hard links")
        : Optional.empty();
  }

  /** Follows the links in a path, except for its last name. */
  static Path resolveParent(Path file) throws IOException {
    return file.toAbsolutePath().resolveSibling("").toRealPath().resolve(file.getFileName());
  }
}
