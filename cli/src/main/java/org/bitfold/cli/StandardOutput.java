package org.bitfold.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;

/** Standard output that reports a failed write, which {@code System.out} would swallow. */
final class StandardOutput extends OutputStream {
  /**
   * The JVM prints its own messages to descriptor 1. So the launcher points that at standard error,
   * and passes the real standard output under another number.
   */
  private static final int NUMBER = Integer.getInteger("bitfold.output", 1);

  private static final FileDescriptor DESCRIPTOR = descriptor();
  static final Path PATH = Path.of("/dev/fd/" + NUMBER);

  /** As many as Linux follows. */
  private static final int MAX_LINKS = 40;

  /** The reader has gone, as {@code head} does. */
  static final class ClosedPipeException extends IOException {
    private static final long serialVersionUID = 1;
  }

  private final OutputStream out = new FileOutputStream(DESCRIPTOR);

  /** Returns whether a path leads to descriptor 1, as {@code /dev/stdout} does. */
  static boolean isNamedBy(Path path) {
    try {
      for (int links = 0; links < MAX_LINKS && path.getFileName() != null; links++) {
        if (path.endsWith("1")
            && Folders.resolveParent(path).equals(Folders.resolveParent(Path.of("/dev/fd/1")))) {
          return true;
        }
        path = path.resolveSibling(Files.readSymbolicLink(path));
      }
    } catch (IOException notALink) {
      // The path ends somewhere else.
    }
    return false;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      // The JDK copies each write through native memory, so smaller pieces stay in the cache.
      for (int done = 0; done < length; done += Destination.WRITE_SIZE) {
        out.write(bytes, offset + done, Math.min(Destination.WRITE_SIZE, length - done));
      }
    } catch (IOException e) {
      // The message is in the system's language, so the kind of file is asked too.
      if ("Broken pipe".equals(e.getMessage()) || isPipe()) {
        throw new ClosedPipeException();
      }
      throw new IOException("cannot write to standard output: " + e.getMessage(), e);
    }
  }

  private static boolean isPipe() {
    try {
      return ((Integer) Files.getAttribute(PATH, "unix:mode") & 0xF000) == 0x1000;
    } catch (IOException | RuntimeException notUnix) {
      return false;
    }
  }

  /** Opening {@link #PATH} would fail for a socket, and lose the position in a file. */
  private static FileDescriptor descriptor() {
    if (NUMBER == 1) {
      return FileDescriptor.out;
    }
    try {
      FileDescriptor descriptor = new FileDescriptor();
      // The jar's manifest opens java.io for this.
      Field number = FileDescriptor.class.getDeclaredField("fd");
      number.setAccessible(true);
      number.setInt(descriptor, NUMBER);
      return descriptor;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this Java gives no access to standard output", e);
    }
  }
}
