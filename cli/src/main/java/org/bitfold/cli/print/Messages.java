package org.bitfold.cli.print;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.bitfold.Problem;

/** What a run tells its user on standard error, and whether any of it was a failure. */
public final class Messages {
  private boolean quiet;
  private final boolean debug;
  private boolean failed;

  public Messages(boolean quiet, boolean debug) {
    this.quiet = quiet;
    this.debug = debug;
  }

  public boolean isQuiet() {
    return quiet;
  }

  /** Tells only failures from now on, because the data goes to standard error too. */
  public void hush() {
    quiet = true;
  }

  public boolean hasFailed() {
    return failed;
  }

  /** Tells what was done. */
  public void inform(String line) {
    if (!quiet) {
      Terminal.note(line);
    }
  }

  /** Tells what may come as a surprise. */
  public void notice(String message) {
    inform("bitfold: " + message);
  }

  public void fail(String message) {
    failed = true;
    Terminal.warn(message);
  }

  /** Tells a failure with the file that it concerns, which may be empty. */
  public void fail(String file, Throwable failure) {
    String other = failure instanceof FileSystemException problem ? problem.getFile() : null;
    fail(
        (file.isEmpty() ? "" : file + ": ")
            + (other == null || other.equals(file) ? "" : other + ": ")
            + reason(failure));
    if (debug) {
      failure.printStackTrace();
    }
  }

  /** Names the first of some files, and counts the rest. */
  public static String firstOf(List<Path> files) {
    return files.get(0) + (files.size() == 1 ? "" : " and " + (files.size() - 1) + " more");
  }

  /** Returns the cause in plain words, without the name of a file. */
  public static String reason(Throwable failure) {
    if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return reason(unchecked.getCause());
    } else if (failure instanceof OutOfMemoryError) {
      return "the Java heap is too small; raise it, for example with JAVA_OPTS=-Xmx2g";
    } else if (failure instanceof InvalidPathException) {
      return "the name cannot be used in this locale; set LC_ALL to an installed UTF-8 one";
    } else if (failure instanceof NoSuchFileException) {
      return "no such file or directory";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return "already exists";
    } else if (failure instanceof FileSystemException problem) {
      return String.valueOf(problem.getReason());
    }
    return failure instanceof IOException && failure.getMessage() != null
        ? Advice.withFlags(Problem.of(failure))
        : "internal error: " + failure + "; --debug shows where";
  }
}
