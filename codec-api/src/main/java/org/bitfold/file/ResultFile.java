package org.bitfold.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.bitfold.internal.io.SparseOutput;

/**
 * A file that appears whole or not at all, and that lets in nobody whom its sources keep out. Its
 * bytes go to a private temporary file, which {@link #commit} gives the target's name. Closing it
 * without that leaves nothing behind. It is for one thread at a time.
 */
public final class ResultFile implements Closeable {
  /** Departures from the default, which is a new file with holes in place of pages of zeros. */
  public enum Option {
    /** Replace an existing target. */
    REPLACE,
    /**
     * With {@link #REPLACE}: if the target can be written but not replaced, as in a read-only
     * folder or at a mount point, copy the finished result into it.
     */
    OVERWRITE_IF_NEED_BE,
    /** Write zeros in full. */
    DENSE
  }

  private final Path target;
  private final boolean replace;
  private final boolean mayOverwrite;
  private final StagedFile staged;
  private final SparseOutput out;

  private ResultFile(Path target, Origin origin, Set<Option> options) throws IOException {
    this.target = target;
    replace = options.contains(Option.REPLACE);
    if (!replace && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException(target.toString());
    }
    mayOverwrite =
        replace
            && options.contains(Option.OVERWRITE_IF_NEED_BE)
            && Files.isRegularFile(target)
            && Files.isWritable(target);
    Path folder = StagedFile.folderOf(target);
    if (mayOverwrite && !Files.isWritable(folder)) {
      folder = Path.of(System.getProperty("java.io.tmpdir"));
    }
    staged = new StagedFile(target, folder, origin);
    out = new SparseOutput(staged.channel(), !options.contains(Option.DENSE));
  }

  /**
   * Starts the compressed or restored form of a file, which gets that file's time and permissions.
   */
  public static ResultFile copyOf(Path source, Path target, Set<Option> options)
      throws IOException {
    return new ResultFile(target, Origin.copyOf(source), options);
  }

  /**
   * Starts the result of a stream, such as {@code /dev/stdin}. It gets the time and permissions of
   * a new file, but is no more readable than a file that the stream comes from.
   */
  public static ResultFile fromStream(Path source, Path target, Set<Option> options)
      throws IOException {
    return new ResultFile(target, Origin.streamOf(source), options);
  }

  /**
   * Starts a file that holds something of several others, such as a report. It is no more readable
   * than any of them, given the folders that shield them.
   */
  public static ResultFile madeFrom(List<Path> sources, Path target, Set<Option> options)
      throws IOException {
    return new ResultFile(target, Origin.contentOf(sources, target), options);
  }

  /**
   * Creates the missing folders above a target.
   *
   * @param mirrored how many of the lowest folders stand for those above the source; each of these
   *     is no more open than its model
   * @param sync whether the new folders must survive a power cut
   */
  public static void createFoldersAbove(Path target, Path source, int mirrored, boolean sync)
      throws IOException {
    List<Path> missing = new ArrayList<>();
    for (Path folder = StagedFile.folderOf(target);
        folder != null && !Files.isDirectory(folder); ) {
      missing.add(folder);
      folder = folder.getParent();
    }
    if (!missing.isEmpty()) {
      Files.createDirectories(StagedFile.folderOf(target));
    }
    Path model = source;
    for (Path folder : missing.subList(0, Math.min(missing.size(), mirrored))) {
      model = StagedFile.folderOf(model);
      Access.narrow(folder, model);
    }
    if (sync) {
      for (Path folder : missing) {
        StagedFile.syncNameOf(folder);
      }
    }
  }

  /** Returns the stream to write to. Closing it does nothing. */
  public OutputStream stream() {
    return out;
  }

  /** Returns the temporary file as a channel, to use in place of {@link #stream}. Leave it open. */
  public FileChannel channel() {
    return staged.channel();
  }

  /** Returns the temporary file. It holds all bytes once the stream is flushed. */
  public Path temporary() {
    return staged.temporary();
  }

  /**
   * Gives the result the target's name.
   *
   * @param sync whether the result must be on the disk first, as before its source is deleted
   * @throws FileAlreadyExistsException if the target has appeared, and may not be replaced
   */
  public void commit(boolean sync) throws IOException {
    out.flush();
    staged.seal(sync);
    try {
      staged.rename(replace);
    } catch (FileSystemException e) {
      if (!mayOverwrite) {
        throw e;
      }
      staged.overwrite();
    }
    if (sync) {
      StagedFile.syncNameOf(target);
    }
  }

  /** Deletes the temporary file, if it has not become the target. */
  @Override
  public void close() throws IOException {
    staged.close();
  }
}
