package org.bitfold.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bitfold.internal.spec.Names;
import picocli.CommandLine;

/**
 * Catches a mistyped command. It would count as a missing file, and the files after it would be
 * compressed, and with {@code --rm} deleted.
 */
final class Typos {
  /** A word with a suffix or a folder, such as {@code test.c}, is meant as a file. */
  private static final Pattern WORD = Pattern.compile("[\\w-]{3,20}\\p{Punct}?");

  /** In a shorter name, two wrong letters make another word. */
  private static final int LONG_NAME = 6;

  private Typos() {}

  /** Refuses a first word that names no file and is close to a command. */
  static void refuse(String word) {
    if (WORD.matcher(word).matches() && !Files.exists(Path.of(word), LinkOption.NOFOLLOW_LINKS)) {
      Optional<String> meant = closestCommand(word.toLowerCase(Locale.ROOT));
      if (meant.isPresent()) {
        throw new UsageException(
            "'" + word + "' is neither a command nor a file; did you mean '" + meant.get() + "'?");
      }
    }
  }

  private static Optional<String> closestCommand(String word) {
    List<String> names =
        new ArrayList<>(new CommandLine(new AllCommands()).getSubcommands().keySet());
    names.add(Main.HELP);
    // On a tie the nearer length wins, so that "uncompress" leads to "decompress".
    return names.stream()
        .filter(name -> isClose(word, name))
        .min(
            Comparator.comparingInt((String name) -> Names.editDistance(word, name))
                .thenComparingInt(name -> Math.abs(name.length() - word.length())));
  }

  private static boolean isClose(String word, String name) {
    return name.startsWith(word)
        || Names.editDistance(word, name) <= (name.length() < LONG_NAME ? 1 : 2);
  }
}
