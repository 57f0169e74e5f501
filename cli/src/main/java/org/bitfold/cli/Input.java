package org.bitfold.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file to read, or standard input. */
final class Input {
  static final Input STANDARD = new Input("standard input", null, null, null);

  private final String name;
  private final @Nullable Path path;
  private final @Nullable Path relative;
  private final @Nullable Exception problem;

  private Input(
      String name, @Nullable Path path, @Nullable Path relative, @Nullable Exception problem) {
    this.name = name;
    this.path = path;
    this.relative = relative;
    this.problem = problem;
  }

  /** Returns a file, with the path that it gets below an output directory. */
  static Input file(Path path, Path relative) {
    return new Input(path.toString(), path, relative, null);
  }

  /** Returns an input whose failure is told when its turn comes. */
  static Input unusable(String name, Exception problem) {
    return new Input(name, null, null, problem);
  }

  String name() {
    return name;
  }

  boolean isStandard() {
    return this == STANDARD;
  }

  boolean isReadable() {
    return problem == null;
  }

  Path path() throws IOException {
    if (problem instanceof IOException failure) {
      throw failure;
    }
    if (problem instanceof RuntimeException failure) {
      throw failure;
    }
    return path != null ? path : Path.of("/dev/stdin");
  }

  Path relative() throws IOException {
    return relative != null ? relative : path();
  }

  /** Returns whether this is a file that can be read twice, and sought in. */
  boolean isRegularFile() throws IOException {
    return !isStandard() && Files.isRegularFile(path());
  }

  /** Returns the size in bytes, or -1 if it is not known. */
  long size() throws IOException {
    return isRegularFile() ? Files.size(path()) : -1;
  }

  InputStream open() throws IOException {
    return isStandard()
        ? org.apache.commons.io.input.CloseShieldInputStream.wrap(
            new FileInputStream(FileDescriptor.in))
        : Files.newInputStream(path());
  }

  /** Opens compressed data, which nobody types. */
  InputStream openPacked() throws IOException {
    if (isStandard() && Terminal.isAttached(Terminal.INPUT)) {
      throw new UsageException("compressed data is not read from a terminal; name a file");
    }
    return open();
  }
}
