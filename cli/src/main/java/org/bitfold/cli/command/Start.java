package org.bitfold.cli.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.file.Inputs;

/**
 * How the JVM should be started for a job. Java's optimising compiler, and the profiling before it,
 * cost more than they save in a job of a few seconds.
 *
 * <p>The launcher first starts Java without that compiler, as its child, and waits. A short job on
 * files is done there. For any other, the program ends at once, with a status that has the launcher
 * put a new JVM in its own place. So whatever may last gets the caller's signals.
 */
enum Start {
  THIS_ONE(ExitStatus.DONE),
  QUICK(100),
  OPTIMISING(101);

  // The most bytes of input that each kind of work gets through sooner without the optimising
  // compiler.
  static final long MOST_TO_PACK = 512 << 20;
  static final long MOST_TO_PACK_FAST = 128 << 20;
  static final long MOST_TO_UNPACK = 64 << 20;
  static final long MOST_TO_PACK_WITH_CARE = 24 << 20;
  static final long MOST_FOR_SLOW_WORK = 256 << 10;

  /**
   * A job in the first JVM has at most one part in this many of those bytes, which takes about a
   * second.
   */
  private static final int SHORT_SHARE = 4;

  /** What a pipe is taken to carry. */
  private static final long PIPE_BYTES = 32 << 20;

  /** A file in a directory counts this much more, which also bounds the walk. */
  private static final long ENTRY_BYTES = 16 << 10;

  /** What tells the launcher. */
  final int status;

  Start(int status) {
    this.status = status;
  }

  /** Judges a job by the sizes of its inputs, and opens none of them. */
  static Start of(List<String> names, boolean recursive, long mostForQuick) {
    long bytes = 0;
    boolean onlyFiles = true;
    for (String name : names.isEmpty() ? List.of("-") : names) {
      Input input = Inputs.named(name, "");
      if (input.isDirectory() && recursive) {
        bytes += bytesIn(Path.of(name), mostForQuick - bytes);
      } else if (input.problem() == null) {
        boolean isFile = Files.isRegularFile(input.path());
        onlyFiles &= isFile;
        bytes += isFile ? input.path().toFile().length() : PIPE_BYTES;
      }
    }
    if (bytes > mostForQuick) {
      return OPTIMISING;
    }
    return onlyFiles && bytes <= mostForQuick / SHORT_SHARE ? THIS_ONE : QUICK;
  }

  /** Stops counting once it has passed {@code enough}. */
  private static long bytesIn(Path folder, long enough) {
    long bytes = 0;
    try (Stream<Path> walk = Files.walk(folder.resolve("."))) {
      for (Iterator<Path> entries = walk.iterator(); bytes <= enough && entries.hasNext(); ) {
        bytes += ENTRY_BYTES + entries.next().toFile().length();
      }
      return bytes;
    } catch (IOException | UncheckedIOException toldByTheJob) {
      return Math.max(bytes, enough + 1);
    }
  }
}
