package org.bitfold.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.Registry;
import org.bitfold.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/**
 * What every command shares: the general options, the installed codecs, and how errors are told.
 */
@CommandLine.Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100)
abstract class Command {
  /** Work on one input. */
  interface Action {
    void run(Input input) throws IOException;
  }

  @Option(
      names = {"-T", "--threads"},
      paramLabel = "N",
      order = 90,
      description = "Threads to use (default, or 0: all cores).")
  int threads;

  @Option(
      names = "--plugins",
      paramLabel = "PATH",
      order = 91,
      description = "A jar of codecs, or a folder of jars. So is each entry of BITFOLD_PLUGINS.")
  List<Path> plugins = new ArrayList<>();

  @Option(
      names = {"-q", "--quiet"},
      order = 92,
      description = "Print errors only.")
  boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      order = 93,
      description = "Say more, such as what was recognised in a file.")
  boolean verbose;

  @Option(names = "--debug", order = 94, description = "Print stack traces.")
  boolean debug;

  @Option(
      names = {"-h", "--help"},
      order = 95,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      order = 96,
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  /** Returns the exit status. */
  abstract int run() throws IOException;

  Settings settings() {
    Registry registry = Plugins.load(plugins);
    int count = threads == 0 ? Runtime.getRuntime().availableProcessors() : threads;
    return UsageException.check(
        () -> Settings.defaults().withRegistry(registry).withThreads(count));
  }

  /** Runs an action on each input. One failure does not stop the rest. */
  int forEach(List<Input> inputs, Action action) throws IOException {
    int status = ExitStatus.DONE;
    for (Input input : inputs) {
      try {
        action.run(input);
      } catch (StandardOutput.ClosedPipeException | UsageException e) {
        throw e;
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        report(input.name(), e);
        status = ExitStatus.FAILED;
      }
    }
    return status;
  }

  void report(String file, Throwable failure) {
    Terminal.warn((file.isEmpty() ? "" : file + ": ") + explain(file, failure));
    if (debug) {
      failure.printStackTrace();
    }
  }

  private static String explain(String file, Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "the Java heap is too small; raise it, for example with JAVA_OPTS=-Xmx2g";
    }
    if (failure instanceof FileSystemException problem) {
      String other =
          problem.getFile() == null || problem.getFile().equals(file)
              ? ""
              : problem.getFile() + ": ";
      return other + reason(problem);
    }
    if (failure instanceof InvalidPathException) {
      return "the name cannot be used in this locale; set LC_ALL to a UTF-8 one";
    }
    return failure instanceof IOException && failure.getMessage() != null
        ? failure.getMessage()
        : "internal error: " + failure + "; --debug shows where";
  }

  static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "already exists";
    }
    return String.valueOf(
        failure instanceof FileSystemException problem
            ? problem.getReason()
            : failure.getMessage());
  }
}
