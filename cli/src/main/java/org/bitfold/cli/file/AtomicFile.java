package org.bitfold.cli.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.io.channels.FilterFileChannel;
import org.bitfold.cli.print.Messages;
import org.bitfold.cli.print.Terminal;
import org.bitfold.internal.io.Origin;
import org.bitfold.internal.io.SparseOutput;
import org.bitfold.internal.io.StagedFile;

/** A {@link StagedFile} whose errors name the target, and that a signal does not leave behind. */
public final class AtomicFile implements Destination {
  private static final Set<Path> UNFINISHED = new HashSet<>();
  private static final AtomicBoolean STOPPING = new AtomicBoolean();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::deleteUnfinished));
  }

  private final Path target;
  private final boolean replace;
  private final boolean mayOverwrite;
  private final StagedFile staged;
  private final SparseOutput out;

  /**
   * With {@code named}, a target that can be written but not replaced is overwritten at the end.
   */
  AtomicFile(Path target, Origin origin, Outputs outputs, boolean named) throws IOException {
    this.target = target;
    replace = outputs.force();
    if (!replace && Files.exists(target, NOFOLLOW_LINKS)) {
      throw alreadyExists(target);
    }
    mayOverwrite = replace && named && Files.isRegularFile(target) && Files.isWritable(target);
    Path folder = StagedFile.folderOf(target);
    if (mayOverwrite && !Files.isWritable(folder)) {
      folder = Path.of(System.getProperty("java.io.tmpdir"));
    }
    synchronized (UNFINISHED) {
      refuseWhileStopping();
      try {
        staged = new StagedFile(target, folder, origin);
      } catch (IOException e) {
        throw Destination.cannotWrite(name(), e);
      }
      UNFINISHED.add(staged.temporary());
    }
    out = new SparseOutput(staged.channel(), outputs.sparse());
  }

  @Override
  public String name() {
    return target.toString();
  }

  /** Returns where all bytes that were written are, until {@link #commit}. */
  public Path temporary() throws IOException {
    stream().flush();
    return staged.temporary();
  }

  /** Returns the file to write to, in place of {@link #stream}. */
  public FileChannel channel() {
    return new FilterFileChannel(staged.channel()) {
      @Override
      public int write(ByteBuffer bytes) throws IOException {
        try {
          return super.write(bytes);
        } catch (IOException e) {
          throw Destination.cannotWrite(name(), e);
        }
      }

      /** A position past the file system's limit fails here. */
      @Override
      public FileChannel position(long position) throws IOException {
        try {
          return super.position(position);
        } catch (IOException e) {
          throw Destination.cannotWrite(name(), e);
        }
      }
    };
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
      staged.seal(sync);
      synchronized (UNFINISHED) {
        refuseWhileStopping();
        takeTheName();
      }
      if (sync) {
        StagedFile.syncNameOf(target);
      }
    } catch (FileAlreadyExistsException e) {
      throw alreadyExists(target);
    } catch (IOException e) {
      throw Destination.cannotWrite(name(), e);
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (UNFINISHED) {
      UNFINISHED.remove(staged.temporary());
      staged.close();
    }
  }

  private void takeTheName() throws IOException {
    try {
      staged.rename(replace);
    } catch (FileSystemException e) {
      if (!mayOverwrite) {
        throw e;
      }
      // Its folder is read-only, or the file is a mount point, as in a container.
      staged.overwrite();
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
