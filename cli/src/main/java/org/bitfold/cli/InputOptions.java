package org.bitfold.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files to work on. */
final class InputOptions {
  @Parameters(paramLabel = "FILE", description = "With none, or -, standard input.")
  List<String> files = new ArrayList<>();

  @Option(
      names = {"-r", "--recursive"},
      order = 30,
      description = "Work on the files in directories, without following links.")
  boolean recursive;

  /** Returns the inputs. Of the files inside directories, only those with a wanted name count. */
  List<Input> expand(Predicate<String> wanted) {
    List<Input> inputs = new ArrayList<>();
    for (String name : files.isEmpty() ? List.of("-") : files) {
      try {
        Path path = Path.of(name);
        if (name.equals("-")) {
          inputs.add(Input.STANDARD);
        } else if (name.isEmpty()
            || !Files.readAttributes(path, BasicFileAttributes.class).isDirectory()) {
          inputs.add(
              name.isEmpty()
                  ? Input.unusable("''", new NoSuchFileException(null))
                  : Input.file(path, path.getFileName()));
        } else if (recursive) {
          Path own = path.normalize().getFileName();
          walk(
              path, own == null || own.toString().equals("..") ? Path.of("") : own, wanted, inputs);
        } else {
          inputs.add(
              Input.unusable(name, new IOException("is a directory; use -r for the files in it")));
        }
      } catch (IOException | InvalidPathException e) {
        inputs.add(Input.unusable(name, e));
      }
    }
    return inputs;
  }

  private static void walk(
      Path directory, Path relative, Predicate<String> wanted, List<Input> inputs) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(directory)) {
      listing.forEach(entries::add);
    } catch (IOException e) {
      inputs.add(Input.unusable(directory.toString(), e));
    }
    Collections.sort(entries);
    for (Path entry : entries) {
      Path below = relative.resolve(entry.getFileName());
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        walk(entry, below, wanted, inputs);
      } else if (Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)
          && wanted.test(entry.getFileName().toString())) {
        inputs.add(Input.file(entry, below));
      }
    }
  }
}
