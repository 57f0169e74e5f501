package org.bitfold.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Where one result goes. Closing it without {@link #commit} leaves nothing behind in a file. */
interface Destination extends Closeable {
  int WRITE_SIZE = 256 << 10;

  /** Returns the stream to write to. Closing it does nothing. */
  OutputStream stream();

  String name();

  default void commit() throws IOException {}

  /** Standard output, a device or a FIFO: written to as it is. */
  record Direct(OutputStream out, String name) implements Destination {
    @Override
    public OutputStream stream() {
      return org.apache.commons.io.output.CloseShieldOutputStream.wrap(out);
    }

    @Override
    public void close() throws IOException {
      out.close();
    }
  }

  static Destination standard(Input source) throws IOException {
    refuseSame(StandardOutput.PATH, source);
    return new Direct(new StandardOutput(), "standard output");
  }

  /** Opens what the user named. A symbolic link leads to the file that it points to. */
  static Destination named(Path target, Input source, boolean force) throws IOException {
    if (target.toString().equals("-") || StandardOutput.isNamedBy(target)) {
      return standard(source);
    }
    return file(
        Files.isSymbolicLink(target) && Files.isRegularFile(target) ? target.toRealPath() : target,
        source,
        force);
  }

  static Destination file(Path target, Input source, boolean force) throws IOException {
    if (StandardOutput.isNamedBy(target)) {
      return standard(source);
    }
    refuseSame(target, source);
    if (Files.isDirectory(target)) {
      throw new IOException(target + " is a directory; name a file, or use --output-dir");
    }
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      return new Direct(Files.newOutputStream(target, StandardOpenOption.WRITE), target.toString());
    }
    return new AtomicFile(target, source, force);
  }

  static void refuseSame(Path target, Input source) throws IOException {
    if (Files.isRegularFile(target)
        && Files.exists(source.path())
        && Files.isSameFile(target, source.path())) {
      String name = target.equals(StandardOutput.PATH) ? "standard output" : "the output " + target;
      throw new IOException(name + " is the input itself");
    }
  }
}
