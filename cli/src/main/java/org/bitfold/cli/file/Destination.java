package org.bitfold.cli.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.commons.io.output.ProxyOutputStream;
import org.bitfold.cli.print.Messages;

/** Where one result goes. Closing it without {@link #commit} leaves nothing behind in a file. */
public interface Destination extends Closeable {
  /** Returns the stream to write to. Closing it does nothing. */
  OutputStream stream();

  String name();

  default void commit() throws IOException {}

  /** Returns a stream whose errors name the destination, and that cannot be closed. */
  static OutputStream naming(OutputStream out, String name) {
    return new ProxyOutputStream(CloseShieldOutputStream.wrap(out)) {
      @Override
      protected void handleIOException(IOException e) throws IOException {
        throw cannotWrite(name, e);
      }
    };
  }

  static IOException cannotWrite(String name, IOException cause) {
    return new IOException("cannot write " + name + ": " + Messages.reason(cause), cause);
  }

  /** A descriptor, a device or a FIFO: written to as it is. */
  record Direct(OutputStream stream, String name, Closeable resource) implements Destination {
    @Override
    public void close() throws IOException {
      resource.close();
    }
  }
}
