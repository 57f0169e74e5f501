package org.bitfold.cli.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The folders that results are written to, and the names in them. */
public final class Folders {
  private Folders() {}

  /** Creates the folders above a file. With {@code sync}, they then survive a power cut. */
  public static void createAbove(Path file, boolean sync) throws IOException {
    List<Path> missing = new ArrayList<>();
    for (Path folder = parent(file); folder != null && !Files.isDirectory(folder); ) {
      missing.add(folder);
      folder = folder.getParent();
    }
    if (!missing.isEmpty()) {
      Files.createDirectories(parent(file));
    }
    if (sync) {
      for (Path folder : missing) {
        syncNameOf(folder);
      }
    }
  }

  /** Writes to the disk the folder that holds a file's name. */
  static void syncNameOf(Path file) throws IOException {
    try (FileChannel entries = FileChannel.open(parent(file))) {
      entries.force(true);
    } catch (AccessDeniedException cannotBeOpened) {
      // Windows, and a directory that may be written but not read, offer no way to sync it.
    }
  }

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
    return parent(file).toRealPath().resolve(file.getFileName());
  }

  static Path parent(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().getParent());
  }
}
