package org.bitfold.cli.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.io.channels.FilterFileChannel;
import org.bitfold.cli.print.Messages;
import org.bitfold.cli.print.Terminal;
import org.bitfold.file.ResultFile;

/** A {@link ResultFile} whose errors name the target, and that a signal does not leave behind. */
public final class AtomicFile implements Destination {
  private static final Set<Path> UNFINISHED = new HashSet<>();
  private static final AtomicBoolean STOPPING = new AtomicBoolean();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::deleteUnfinished));
  }

  private final Path target;
  private final ResultFile staged;

  /** Starts a result from the sources that it is made of. */
  interface Start {
    ResultFile at(Path target, Set<ResultFile.Option> options) throws IOException;
  }

  AtomicFile(Path target, Start start, Set<ResultFile.Option> options) throws IOException {
    this.target = target;
    synchronized (UNFINISHED) {
      refuseWhileStopping();
      try {
        staged = start.at(target, options);
      } catch (IOException e) {
        throw naming(e);
      }
      UNFINISHED.add(staged.temporary());
    }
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
    return Destination.naming(staged.stream(), name());
  }

  /** An earlier file is only replaced by bytes that are on the disk. */
  @Override
  public void commit() throws IOException {
    commit(Files.exists(target, NOFOLLOW_LINKS));
  }

  public void commit(boolean sync) throws IOException {
    // A signal must wait, since a target that is overwritten in place would be left half done.
    synchronized (UNFINISHED) {
      refuseWhileStopping();
      try {
        staged.commit(sync);
      } catch (IOException e) {
        throw naming(e);
      }
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (UNFINISHED) {
      UNFINISHED.remove(staged.temporary());
      staged.close();
    }
  }

  private IOException naming(IOException failure) {
    return failure instanceof FileAlreadyExistsException
        ? alreadyExists(target)
        : Destination.cannotWrite(name(), failure);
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
