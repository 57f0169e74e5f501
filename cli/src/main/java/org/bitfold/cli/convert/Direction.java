package org.bitfold.cli.convert;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.bitfold.Settings;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.print.Progress;

/** Compression or decompression. */
public sealed interface Direction permits Packing, Unpacking {
  /** Returns the name of an input's result, given the input's path in the result's folder. */
  Path resultName(Input input, Path source) throws IOException;

  void convert(Input input, Progress progress, OutputStream out) throws IOException;

  Settings settings();
}
