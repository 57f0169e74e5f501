package org.bitfold.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What differs once a file has been written to or replaced. */
record FileState(long size, FileTime modified, @Nullable Object identity) {
  static FileState of(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    return new FileState(attributes.size(), attributes.lastModifiedTime(), attributes.fileKey());
  }

  boolean stillHoldsFor(Path file) {
    try {
      // A record's own equals is linked on first use, which would slow every short run.
      FileState now = of(file);
      return now.size == size
          && now.modified.equals(modified)
          && Objects.equals(now.identity, identity);
    } catch (IOException gone) {
      return false;
    }
  }
}
