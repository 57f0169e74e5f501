package org.bitfold.cli.print;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.output.ProxyOutputStream;

/** A file descriptor that the process was started with, by the number that its caller used. */
public record Descriptor(int number) {
  public static final Descriptor INPUT = new Descriptor(0);
  public static final Descriptor OUTPUT = new Descriptor(1);
  public static final Descriptor ERROR = new Descriptor(2);

  /**
   * The JVM prints its own messages to descriptor 1. So the launcher points that at standard error,
   * and passes the real standard output under another number.
   */
  private static final int REAL_OUTPUT = Integer.getInteger("bitfold.output", 1);

  /** The JDK copies each write through native memory, so smaller pieces stay in the cache. */
  public static final int WRITE_SIZE = 256 << 10;

  // The bits of a Unix file mode that give its type, and their value for a pipe.
  private static final int TYPE_BITS = 0xF000;
  private static final int PIPE = 0x1000;

  /** The reader has gone, as {@code head} does. */
  public static final class ClosedPipeException extends IOException {
    private static final long serialVersionUID = 1;
  }

  private boolean isOutput() {
    return number == 1;
  }

  public String name() {
    return isOutput() ? "standard output" : "/dev/fd/" + number;
  }

  public Path path() {
    return Path.of("/dev/fd/" + realNumber());
  }

  /** Java 17 cannot ask this of a single stream, so the launcher tells, or Linux does. */
  public boolean isTerminal() {
    String told = System.getProperty("bitfold.terminals");
    try {
      return told != null
          ? told.contains(Integer.toString(number))
          : Files.readSymbolicLink(path()).toString().matches("/dev/(pts/|tty).*");
    } catch (IOException | RuntimeException notLinux) {
      return false;
    }
  }

  public boolean isPipe() {
    try {
      return ((Integer) Files.getAttribute(path(), "unix:mode") & TYPE_BITS) == PIPE;
    } catch (IOException | RuntimeException notUnix) {
      return false;
    }
  }

  /** Returns a stream, not to be closed, that reports the failures {@code System.out} swallows. */
  public OutputStream stream() {
    return new ProxyOutputStream(new FileOutputStream(handle())) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; done += WRITE_SIZE) {
          super.write(bytes, offset + done, Math.min(WRITE_SIZE, length - done));
        }
      }

      @Override
      protected void handleIOException(IOException e) throws IOException {
        // The message is in the system's language, so the kind of file is asked too.
        throw isOutput() && ("Broken pipe".equals(e.getMessage()) || isPipe())
            ? new ClosedPipeException()
            : new IOException("cannot write to " + name() + ": " + e.getMessage(), e);
      }
    };
  }

  /** The launcher took a number that the caller had not opened, so that one counts as closed. */
  private int realNumber() {
    return isOutput() ? REAL_OUTPUT : number == REAL_OUTPUT ? Integer.MAX_VALUE : number;
  }

  /** Opening {@link #path} would fail for a socket, and lose the position in a file. */
  private FileDescriptor handle() {
    if (realNumber() == 1) {
      return FileDescriptor.out;
    }
    try {
      FileDescriptor handle = new FileDescriptor();
      // The jar's manifest opens java.io for this.
      Field field = FileDescriptor.class.getDeclaredField("fd");
      field.setAccessible(true);
      field.setInt(handle, realNumber());
      return handle;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this Java gives no access to " + name(), e);
    }
  }
}
