package org.bitfold.cli.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.bitfold.cli.print.Messages;
import org.bitfold.cli.print.Terminal;
import org.bitfold.internal.io.SparseOutput;

/** A file that appears under its name whole or not at all: written beside it, then renamed. */
public final class AtomicFile implements Destination {
  private static final Set<Path> UNFINISHED = new HashSet<>();
  private static final AtomicBoolean STOPPING = new AtomicBoolean();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::deleteUnfinished));
  }

  private final Path target;
  private final Path temporary;
  private final boolean replace;
  private final boolean mayOverwrite;
  private final SourceAttributes attributes;
  private final FileChannel channel;
  private final SparseOutput out;

  /**
   * With {@code named}, a target that can be written but not replaced is overwritten at the end.
   */
  AtomicFile(Path target, Input source, Outputs outputs, boolean named) throws IOException {
    this.target = target;
    replace = outputs.force();
    if (!replace && Files.exists(target, NOFOLLOW_LINKS)) {
      throw alreadyExists(target);
    }
    mayOverwrite = named && Files.isRegularFile(target) && Files.isWritable(target);
    Path folder = Folders.parent(target);
    if (mayOverwrite && !Files.isWritable(folder)) {
      folder = Path.of(System.getProperty("java.io.tmpdir"));
    }
    temporary =
        folder.resolve(
            ".bitfold-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    synchronized (UNFINISHED) {
      refuseWhileStopping();
      try {
        attributes = attributesFor(source);
        channel =
            FileChannel.open(
                temporary, Set.of(CREATE_NEW, WRITE, SPARSE), attributes.whileWriting());
      } catch (IOException e) {
        throw Destination.cannotWrite(name(), e);
      }
      UNFINISHED.add(temporary);
    }
    out = new SparseOutput(channel, outputs.sparse());
  }

  @Override
  public String name() {
    return target.toString();
  }

  /** Returns where all bytes that were written are, until {@link #commit}. */
  public Path temporary() throws IOException {
    stream().flush();
    return temporary;
  }

  public FileChannel channel() {
    return channel;
  }

  @Override
  public OutputStream stream() {
    return Destination.naming(out, name());
  }

  /** An earlier file is only replaced by bytes that are on the disk. */
  @Override
  public void commit() throws IOException {
    commit(Files.exists(target, NOFOLLOW_LINKS));
  }

  public void commit(boolean sync) throws IOException {
    try {
      out.flush();
      // In the shared folder for temporary files, it stays private.
      if (Folders.parent(temporary).equals(Folders.parent(target))) {
        attributes.applyTo(temporary);
      }
      if (sync) {
        channel.force(true);
      }
      channel.close();
      synchronized (UNFINISHED) {
        refuseWhileStopping();
        rename();
        Files.deleteIfExists(temporary);
      }
      if (sync) {
        Folders.syncNameOf(target);
      }
    } catch (FileAlreadyExistsException e) {
      throw alreadyExists(target);
    } catch (IOException e) {
      throw Destination.cannotWrite(name(), e);
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      synchronized (UNFINISHED) {
        if (UNFINISHED.remove(temporary)) {
          Files.deleteIfExists(temporary);
        }
      }
    }
  }

  private void rename() throws IOException {
    try {
      if (replace) {
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } else {
        // Linking fails if the name was taken meanwhile, where renaming would replace that file.
        Files.createLink(target, temporary);
      }
    } catch (FileSystemException | UnsupportedOperationException e) {
      if (!replace) {
        // This file system has no hard links.
        Files.move(temporary, target);
      } else if (mayOverwrite) {
        // Its folder is read-only, or the file is a mount point, as in a container.
        try (FileChannel whole = FileChannel.open(target, WRITE, TRUNCATE_EXISTING)) {
          Files.copy(temporary, Channels.newOutputStream(whole));
          whole.force(true);
        }
      } else {
        throw e;
      }
    }
  }

  /** A result from a pipe has no source to take after, but must not open up a file it replaces. */
  private SourceAttributes attributesFor(Input source) throws IOException {
    if (source.isRegularFile()) {
      return SourceAttributes.of(source.path(), true);
    } else if (Files.isRegularFile(target)) {
      return SourceAttributes.of(target, false);
    }
    // Only a new file shows what the umask and the folder give. This one never holds a byte.
    try {
      return SourceAttributes.of(Files.createFile(temporary), false);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  static IOException alreadyExists(Path target) {
    return new IOException(target + " already exists; use -f to replace it");
  }

  private static void refuseWhileStopping() throws IOException {
    if (STOPPING.get()) {
      throw new InterruptedIOException("interrupted");
    }
  }

  private static void deleteUnfinished() {
    synchronized (UNFINISHED) {
      STOPPING.set(true);
      for (Path file : UNFINISHED) {
        try {
          Files.deleteIfExists(file);
        } catch (IOException e) {
          Terminal.warn("cannot delete " + file + ": " + Messages.reason(e));
        }
      }
    }
  }
}
