package org.bitfold.internal.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.CopyOption;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import org.bitfold.FileFormat;
import org.bitfold.Settings;
import org.bitfold.file.ResultFile;
import org.bitfold.file.SourceFile;

/** Converts all of a source in one call, in any format. A failure never looks like a result. */
public record WholeJob(FileFormat format, Settings settings) {
  private interface Conversion {
    void run(InputStream source, OutputStream target) throws IOException;
  }

  public void compress(InputStream source, OutputStream target) throws IOException {
    format.write(source, target, settings);
  }

  public void decompress(InputStream source, OutputStream target) throws IOException {
    InputStream keptOpen =
        new FilterInputStream(source) {
          @Override
          public void close() {}
        };
    try (InputStream original = format.read(keptOpen, settings)) {
      original.transferTo(target);
    }
    target.flush();
  }

  public void compress(Path source, Path target, CopyOption... options) throws IOException {
    convert(source, target, replaces(options), this::compress);
  }

  public void decompress(Path source, Path target, CopyOption... options) throws IOException {
    convert(source, target, replaces(options), this::decompress);
  }

  private void convert(Path source, Path target, boolean replace, Conversion conversion)
      throws IOException {
    check(source, target, replace);
    Set<ResultFile.Option> options = replace ? Set.of(ResultFile.Option.REPLACE) : Set.of();
    try (ResultFile result = ResultFile.copyOf(source, target, options)) {
      try (InputStream in = SourceFile.open(source, settings.notes())) {
        conversion.run(in, result.stream());
      }
      // The caller may delete the source next, so the result must be on the disk.
      result.commit(true);
    }
  }

  private static void check(Path source, Path target, boolean replace) throws IOException {
    Path folder = target.toAbsolutePath().resolveSibling("");
    if (Files.readAttributes(source, BasicFileAttributes.class).isDirectory()) {
      throw new FileSystemException(source.toString(), null, "is a directory");
    } else if (Files.exists(target) && Files.isSameFile(source, target)) {
      throw new FileSystemException(target.toString(), null, "is the source itself");
    } else if (!replace && Files.exists(target, NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException(
          target.toString(), null, "already exists; pass REPLACE_EXISTING to replace it");
    } else if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new FileSystemException(target.toString(), null, "exists and is no regular file");
    } else if (Files.notExists(folder)) {
      throw new NoSuchFileException(folder.toString());
    }
  }

  private static boolean replaces(CopyOption... options) {
    for (CopyOption option : options) {
      if (!option.equals(StandardCopyOption.REPLACE_EXISTING)) {
        throw new UnsupportedOperationException(
            "the only option is REPLACE_EXISTING, not " + option);
      }
    }
    return options.length > 0;
  }
}
