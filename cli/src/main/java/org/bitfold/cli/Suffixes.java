package org.bitfold.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;

/** The names of compressed files. */
final class Suffixes {
  static final String BITFOLD = ".bfz";

  private Suffixes() {}

  static boolean isPacked(String name) {
    return lengthIn(name) > 0;
  }

  static Path add(Path file, String suffix) {
    return rename(file, 0, suffix);
  }

  static Path remove(Path file) throws IOException {
    int length = lengthIn(String.valueOf(file.getFileName()));
    if (length == 0) {
      throw new IOException(
          "the name does not end in .bfz or .Z; say where to write with -o or -c");
    }
    return rename(file, length, "");
  }

  private static int lengthIn(String name) {
    for (String suffix : List.of(BITFOLD, ".Z")) {
      int start = name.length() - suffix.length();
      if (start > 0 && name.regionMatches(true, start, suffix, 0, suffix.length())) {
        return suffix.length();
      }
    }
    return 0;
  }

  private static Path rename(Path file, int drop, String add) {
    String name = String.valueOf(file.getFileName());
    if (name.indexOf(0xFFFD) < 0) {
      return file.resolveSibling(name.substring(0, name.length() - drop) + add);
    }
    // Bytes that are not text in this locale survive in a URI, but not in a string.
    String uri = file.toUri().toString();
    return file.resolveSibling(
        Path.of(URI.create(uri.substring(0, uri.length() - drop) + add)).getFileName());
  }
}
