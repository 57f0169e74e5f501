package org.bitfold.cli.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;

/** A file's permissions, owner and time: carried over to its result, and a witness of changes. */
public record SourceAttributes(BasicFileAttributes attributes, boolean withTime) {
  public static SourceAttributes of(Path file, boolean withTime) throws IOException {
    boolean posix = file.getFileSystem().supportedFileAttributeViews().contains("posix");
    return new SourceAttributes(
        posix
            ? Files.readAttributes(file, PosixFileAttributes.class)
            : Files.readAttributes(file, BasicFileAttributes.class),
        withTime);
  }

  /** Returns what keeps an unfinished result private to its writer. */
  FileAttribute<?>[] whileWriting() {
    return attributes instanceof PosixFileAttributes
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
        }
        : new FileAttribute<?>[0];
  }

  public void requireUnchanged(Path file) throws IOException {
    BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
    if (now.size() != attributes.size()
        || !now.lastModifiedTime().equals(attributes.lastModifiedTime())
        || !Objects.equals(now.fileKey(), attributes.fileKey())) {
      throw new IOException("changed while it was being read, so it is kept");
    }
  }

  /** Applies as much as this user and this file system allow. */
  void applyTo(Path file) {
    if (withTime) {
      attempt(() -> Files.setLastModifiedTime(file, attributes.lastModifiedTime()));
    }
    if (attributes instanceof PosixFileAttributes posix) {
      PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      String mode = PosixFilePermissions.toString(posix.permissions());
      // Under another group, the group's rights would go to people whom the source does not trust.
      String allowed =
          attempt(() -> view.setGroup(posix.group())) ? mode : mode.substring(0, 3) + "------";
      attempt(() -> view.setPermissions(PosixFilePermissions.fromString(allowed)));
      attempt(() -> view.setOwner(posix.owner()));
    }
  }

  private interface Change {
    void apply() throws IOException;
  }

  private static boolean attempt(Change change) {
    try {
      change.apply();
      return true;
    } catch (IOException notAllowed) {
      return false;
    }
  }
}
