package org.bitfold.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Standard output that reports a failed write, which {@code System.out} would swallow. */
final class StandardOutput extends OutputStream {
  static final Path PATH = Path.of("/dev/stdout");

  /** The reader has gone, as {@code head} does. */
  static final class ClosedPipeException extends IOException {
    private static final long serialVersionUID = 1;
  }

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);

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
}
