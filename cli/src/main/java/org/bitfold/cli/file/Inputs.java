package org.bitfold.cli.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.bitfold.cli.print.Messages;

/** Finds the inputs that the names on a command line stand for. */
public final class Inputs {
  private Inputs() {}

  /** Returns a file or standard input. A directory is unusable, and gets the advice given. */
  public static Input named(String name, String advice) {
    try {
      Path path = Path.of(name);
      if (name.equals("-")) {
        return Input.STANDARD;
      } else if (name.isEmpty()) {
        return Input.unusable("''", new NoSuchFileException(null));
      } else if (Files.readAttributes(path, BasicFileAttributes.class).isDirectory()) {
        return Input.unusable(name, new IsDirectoryException("is a directory; " + advice));
      }
      return Input.file(path, path.getFileName(), 0);
    } catch (IOException e) {
      return Input.unusable(name, e);
    } catch (InvalidPathException e) {
      return Input.unusable(name, new IOException(Messages.reason(e), e));
    }
  }

  /** Returns the inputs. Of the files inside directories, only those with a wanted name count. */
  public static List<Input> named(List<String> names, boolean recursive, Predicate<Path> wanted) {
    List<Input> inputs = new ArrayList<>();
    for (String name : names) {
      Input input = named(name, "use -r for each file in it, or tar -I bitfold for one archive");
      if (recursive && input.isDirectory()) {
        Path own = Path.of(name).normalize().getFileName();
        walk(
            Path.of(name),
            own == null || own.endsWith("..") ? Path.of("") : own,
            1,
            wanted,
            inputs);
      } else {
        inputs.add(input);
      }
    }
    return inputs;
  }

  /** Returns the inputs under the names that GNU grep prints, which start as they were typed. */
  public static List<Input> toSearch(List<String> names, boolean recursive) {
    List<Input> inputs = new ArrayList<>();
    for (String name : names.isEmpty() ? List.of(recursive ? "." : "-") : names) {
      Input input = named(name, "use -r for each file in it");
      if (recursive && input.isDirectory()) {
        int first = inputs.size();
        walk(Path.of(name), Path.of(""), 1, file -> true, inputs);
        String folder = names.isEmpty() ? "" : name.replaceFirst("/*$", "/");
        inputs
            .subList(first, inputs.size())
            .replaceAll(
                file -> file.problem() == null ? file.named(folder + file.relative()) : file);
      } else {
        inputs.add(input.problem() == null && !input.isStandard() ? input.named(name) : input);
      }
    }
    return inputs;
  }

  private static void walk(
      Path folder, Path relative, int depth, Predicate<Path> wanted, List<Input> inputs) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      listing.forEach(entries::add);
    } catch (IOException e) {
      inputs.add(Input.unusable(folder.toString(), e));
    }
    Collections.sort(entries);
    for (Path entry : entries) {
      Path below = relative.resolve(entry.getFileName());
      if (Files.isDirectory(entry, NOFOLLOW_LINKS)) {
        walk(entry, below, depth + 1, wanted, inputs);
      } else if (Files.isRegularFile(entry, NOFOLLOW_LINKS) && wanted.test(entry)) {
        inputs.add(Input.file(entry, below, depth));
      }
    }
  }

  static final class IsDirectoryException extends IOException {
    private static final long serialVersionUID = 1;

    IsDirectoryException(String message) {
      super(message);
    }
  }
}
