package org.bitfold.cli.file;

import static org.bitfold.internal.io.StagedFile.folderOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bitfold.internal.io.Access;
import org.bitfold.internal.io.StagedFile;

/** The folders that results are written to, and the names in them. */
public final class Folders {
  private Folders() {}

  /**
   * Creates the folders above an input's result. One that mirrors a folder of the input's is no
   * more open than that. With {@code sync}, they then survive a power cut.
   */
  public static void createAbove(Path result, Input input, boolean sync) throws IOException {
    List<Path> missing = new ArrayList<>();
    for (Path folder = folderOf(result); folder != null && !Files.isDirectory(folder); ) {
      missing.add(folder);
      folder = folder.getParent();
    }
    if (!missing.isEmpty()) {
      Files.createDirectories(folderOf(result));
    }
    int mirrored = Math.min(missing.size(), input.depth());
    Path source = input.path();
    for (Path folder : missing.subList(0, mirrored)) {
      source = folderOf(source);
      Access.narrow(folder, source);
    }
    if (sync) {
      for (Path folder : missing) {
        StagedFile.syncNameOf(folder);
      }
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
    return folderOf(file).toRealPath().resolve(file.getFileName());
  }
}
