package org.bitfold.cli.file;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.bitfold.cli.print.Descriptor;
import org.bitfold.cli.print.Messages;
import org.bitfold.file.ResultFile;
import org.bitfold.file.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * A file to read, or standard input.
 *
 * @param relative the path that it gets below an output directory
 * @param depth how many folders a walk went through to find it
 * @param problem why it cannot be read, which is told when its turn comes
 */
public record Input(
    String name,
    Path path,
    Path relative,
    int depth,
    boolean isStandard,
    @Nullable IOException problem) {
  public static final Input STANDARD =
      new Input("standard input", Path.of("/dev/stdin"), Path.of(""), 0, true, null);

  static Input file(Path path, Path relative, int depth) {
    return new Input(path.toString(), path, relative, depth, false, null);
  }

  static Input unusable(String name, IOException problem) {
    return new Input(name, Path.of(""), Path.of(""), 0, false, problem);
  }

  /** Returns whether this is a file that can be read twice, and sought in. */
  public boolean isRegularFile() {
    return !isStandard && Files.isRegularFile(path);
  }

  public boolean isDirectory() {
    return problem instanceof Inputs.IsDirectoryException;
  }

  /** Printing a file's lines into that same file would never end. */
  public void refuseIfItIsTheOutput() throws IOException {
    Path output = Descriptor.OUTPUT.path();
    if (Files.isRegularFile(output) && Files.exists(path) && Files.isSameFile(path, output)) {
      throw new IOException("it is also the output");
    }
  }

  Input named(String other) {
    return new Input(other, path, relative, depth, isStandard, problem);
  }

  /** Returns the size in bytes, or -1 if it is not known. */
  public long size() {
    try {
      return isRegularFile() ? Files.size(path) : problem == null ? -1 : 0;
    } catch (IOException toldWhenItIsOpened) {
      return 0;
    }
  }

  public InputStream open() throws IOException {
    return isStandard
        ? CloseShieldInputStream.wrap(new FileInputStream(FileDescriptor.in))
        : Files.newInputStream(path);
  }

  /** Makes something of a file that a flag names. An error names the file. */
  public <T> T load(IOFunction<InputStream, T> reader) throws IOException {
    try {
      if (problem != null) {
        throw problem;
      }
      try (InputStream in = open()) {
        return reader.apply(in);
      }
    } catch (IOException e) {
      throw new IOException(name + ": " + Messages.reason(e), e);
    }
  }

  /** Opens it for reading to its end, which fails if a file has lost or changed bytes by then. */
  public InputStream openWhole(Consumer<String> notes) throws IOException {
    if (!isStandard) {
      return SourceFile.open(path, notes);
    }
    // As logrotate runs it, standard input is the log itself.
    return Files.isRegularFile(path)
        ? new SourceFile(new FileInputStream(FileDescriptor.in).getChannel(), path, notes)
        : open();
  }

  ResultFile startResult(Path target, Set<ResultFile.Option> options) throws IOException {
    return isStandard
        ? ResultFile.fromStream(path, target, options)
        : ResultFile.copyOf(path, target, options);
  }
}
