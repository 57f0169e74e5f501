package org.bitfold.cli.convert;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.bitfold.Settings;
import org.bitfold.cli.file.Input;

/** Compression or decompression. */
public sealed interface Direction permits Packing, Unpacking {
  /** Returns the name of an input's result, given the input's path in the result's folder. */
  Path resultName(Input input, Path source) throws IOException;

  /** Returns why an input needs no result under a name of its own, if it needs none. */
  default Optional<String> reasonToLeave(Input input) throws IOException {
    return Optional.empty();
  }

  void convert(Input input, InputStream bytes, OutputStream out) throws IOException;

  /** Returns whether the whole input is read, so that a bar can show how much is left. */
  default boolean readsAll() {
    return true;
  }

  Settings settings();

  default Formats formats() {
    return new Formats(settings().registry());
  }
}
