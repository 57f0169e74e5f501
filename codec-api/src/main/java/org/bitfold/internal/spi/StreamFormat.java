package org.bitfold.internal.spi;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.bitfold.Settings;

/**
 * A compressed format other than the container. This is how {@code .Z} reaches the command line.
 */
public interface StreamFormat {
  /** Returns the name, which is also the files' suffix after the dot. */
  String name();

  /** Returns the bytes that every file starts with. */
  byte[] magic();

  /** Returns what reading a whole file does not prove. */
  String caveat();

  InputStream read(InputStream packed);

  /** Throws {@link IllegalArgumentException} if the format cannot hold the settings' codec. */
  OutputStream write(OutputStream sink, Settings settings) throws IOException;
}
