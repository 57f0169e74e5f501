package org.bitfold.file;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A private temporary file that becomes its target whole or not at all. Closing it deletes whatever
 * has not taken the target's name.
 */
final class StagedFile implements Closeable {
  private final Path target;
  private final Path temporary;
  private final Origin origin;
  private final FileChannel channel;

  /** What the result is to have, or null on a file system without POSIX permissions. */
  private final @Nullable Access access;

  /** Creates the temporary file in a folder. Only in the target's own can it be renamed. */
  StagedFile(Path target, Path folder, Origin origin) throws IOException {
    this.target = target;
    this.origin = origin;
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    temporary = folder.resolve(".bitfold-" + unique + ".tmp");
    access = Access.appliesTo(folder) ? wantedAccess() : null;
    channel =
        access == null
            ? FileChannel.open(temporary, CREATE_NEW, WRITE, SPARSE)
            : FileChannel.open(
                temporary,
                Set.of(CREATE_NEW, WRITE, SPARSE),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
  }

  static Path folderOf(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().getParent());
  }

  /** Writes to the disk the folder that holds a file's name. */
  static void syncNameOf(Path file) throws IOException {
    if (file.getFileSystem().equals(FileSystems.getDefault())) {
      // The name is taken by now, so this uses a channel that an interrupt cannot make fail.
      try (AsynchronousFileChannel entries = AsynchronousFileChannel.open(folderOf(file))) {
        entries.force(true);
      } catch (AccessDeniedException cannotBeOpened) {
        // Windows, and a directory that may be written but not read, offer no way to sync it.
      }
    }
  }

  Path temporary() {
    return temporary;
  }

  FileChannel channel() {
    return channel;
  }

  /** Ends the writing, and gives the file its time and permissions. */
  void seal(boolean sync) throws IOException {
    try (channel) {
      // In any other folder than the target's, it stays private.
      if (folderOf(temporary).equals(folderOf(target))) {
        applyOrigin();
      }
      if (sync) {
        channel.force(true);
      }
    }
  }

  /** Gives the sealed file the target's name, in one step. */
  void rename(boolean replace) throws IOException {
    if (replace) {
      Files.move(
          temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
      return;
    }
    try {
      // Linking fails if the name was taken meanwhile, where renaming would replace that file.
      Files.createLink(target, temporary);
    } catch (FileSystemException | UnsupportedOperationException noHardLinks) {
      Files.move(temporary, target);
    }
    Files.deleteIfExists(temporary);
  }

  /**
   * Copies the sealed file into a target that cannot be replaced. The part that makes the target
   * longer goes first, so that a full disk shows before any old byte is overwritten.
   */
  void overwrite() throws IOException {
    if (access != null) {
      Access.keepReadersOut(target, origin.sources());
    }
    try (FileChannel from = FileChannel.open(temporary);
        FileChannel to = FileChannel.open(target, WRITE)) {
      long oldSize = to.size();
      try {
        copy(from, to, oldSize, from.size());
        to.force(true);
      } catch (IOException e) {
        to.truncate(oldSize);
        throw e;
      }
      copy(from, to, 0, Math.min(oldSize, from.size()));
      to.truncate(from.size()).force(true);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static void copy(FileChannel from, FileChannel to, long start, long end)
      throws IOException {
    for (long at = start; at < end; ) {
      long count = from.transferTo(at, end - at, to.position(at));
      if (count == 0) {
        throw new IOException("the temporary file has shrunk");
      }
      at += count;
    }
  }

  /** A result that stands for no one file must not open up a file that it replaces. */
  private Access wantedAccess() throws IOException {
    if (origin.modified() != null && !origin.sources().isEmpty()) {
      return origin.sources().get(0);
    } else if (Files.isRegularFile(target)) {
      return Access.of(target);
    }
    // Only a new file shows what the umask and the folder give. This one never holds a byte.
    Files.createFile(temporary);
    try {
      return Access.of(temporary);
    } finally {
      Files.delete(temporary);
    }
  }

  private void applyOrigin() throws IOException {
    try {
      if (origin.modified() != null) {
        Files.setLastModifiedTime(temporary, origin.modified());
      }
    } catch (IOException notAllowed) {
      // Some file systems keep their own times.
    }
    if (access != null) {
      access.applyTo(temporary, origin.sources());
    }
  }
}
