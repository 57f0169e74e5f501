package org.bitfold.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;

/** A file that appears under its name whole or not at all: written beside it, then renamed. */
final class AtomicFile implements Destination {
  private static final Set<Path> UNFINISHED = new HashSet<>();
  private static final AtomicBoolean STOPPING = new AtomicBoolean();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::deleteUnfinished));
  }

  private final Path target;
  private final Path temporary;
  private final boolean replace;
  private final FileChannel channel;
  private final SourceAttributes attributes;

  AtomicFile(Path target, Input source, boolean replace) throws IOException {
    if (!replace && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      throw alreadyExists(target);
    }
    this.target = target;
    this.replace = replace;
    // A result from a pipe has no source to take after, but must not open up a file it replaces.
    SourceAttributes model =
        source.isRegularFile()
            ? SourceAttributes.of(source.path(), true)
            : Files.isRegularFile(target) ? SourceAttributes.of(target, false) : null;
    this.temporary =
        target.resolveSibling(
            ".bitfold-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    synchronized (UNFINISHED) {
      refuseWhileStopping();
      try {
        attributes = model != null ? model : attributesOfANewFile();
        channel =
            FileChannel.open(
                temporary,
                EnumSet.of(
                    StandardOpenOption.CREATE_NEW,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.SPARSE),
                attributes.whileWriting());
      } catch (IOException e) {
        throw cannotWrite(e);
      }
      UNFINISHED.add(temporary);
    }
  }

  @Override
  public String name() {
    return target.toString();
  }

  /** Returns where the bytes are until {@link #commit}. */
  Path temporary() {
    return temporary;
  }

  FileChannel channel() {
    return channel;
  }

  @Override
  public OutputStream stream() {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
          for (int done = 0; done < length; ) {
            done +=
                channel.write(
                    ByteBuffer.wrap(bytes, offset + done, Math.min(WRITE_SIZE, length - done)));
          }
        } catch (IOException e) {
          throw cannotWrite(e);
        }
      }
    };
  }

  /** An earlier file is only replaced by bytes that are on the disk. */
  @Override
  public void commit() throws IOException {
    commit(Files.exists(target, LinkOption.NOFOLLOW_LINKS));
  }

  void commit(boolean sync) throws IOException {
    try {
      attributes.applyTo(temporary);
      if (sync) {
        channel.force(true);
      }
      channel.close();
      synchronized (UNFINISHED) {
        refuseWhileStopping();
        rename();
        UNFINISHED.remove(temporary);
      }
      if (sync) {
        Folders.syncNameOf(target);
      }
    } catch (FileAlreadyExistsException e) {
      throw alreadyExists(target);
    } catch (IOException e) {
      throw cannotWrite(e);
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
    if (replace) {
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      return;
    }
    // Linking fails if the name was taken meanwhile, where renaming would replace that file.
    try {
      Files.createLink(target, temporary);
    } catch (FileSystemException | UnsupportedOperationException noHardLinks) {
      Files.move(temporary, target);
    }
    Files.deleteIfExists(temporary);
  }

  /** Only a new file shows what the umask and the folder give. This one never holds a byte. */
  private SourceAttributes attributesOfANewFile() throws IOException {
    Files.createFile(temporary);
    try {
      return SourceAttributes.of(temporary, false);
    } finally {
      Files.delete(temporary);
    }
  }

  private IOException cannotWrite(IOException cause) {
    return new IOException("cannot write " + target + ": " + Command.reason(cause), cause);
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
          Terminal.warn("cannot delete " + file + ": " + Command.reason(e));
        }
      }
    }
  }
}
