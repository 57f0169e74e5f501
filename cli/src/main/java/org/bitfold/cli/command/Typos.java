package org.bitfold.cli.command;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.bitfold.cli.convert.UsageException;
import org.bitfold.cli.option.ForeignFlags;

/** Finds what a mistyped command or flag was meant to be. */
final class Typos {
  /** A word with a suffix or a folder, such as {@code test.c}, is meant as a file. */
  private static final Pattern WORD = Pattern.compile("[\\w-]{3,20}\\p{Punct}?");

  /** In a shorter name, two wrong letters make another word. */
  private static final int LONG_NAME = 6;

  /** What other programs call decompressing. */
  private static final Set<String> DECOMPRESS_SYNONYMS =
      Set.of("unpack", "extract", "expand", "inflate", "restore", "decode", "unzip", "gunzip");

  private Typos() {}

  /**
   * Refuses a first word that names no file and is close to a command. It would count as a missing
   * file, and the files after it would be compressed, and with {@code --rm} deleted.
   */
  static void refuseCommand(String word) {
    if (WORD.matcher(word).matches() && !Files.exists(Path.of(word), NOFOLLOW_LINKS)) {
      String guess =
          guess(
              DECOMPRESS_SYNONYMS.contains(word.toLowerCase(Locale.ROOT)) ? "decompress" : word,
              Stream.concat(Commands.ALL.keySet().stream(), Stream.of(Commands.HELP)));
      UsageException.refuseIf(
          !guess.isEmpty(), "'" + word + "' is neither a command nor a file" + guess);
    }
  }

  /** Returns the error for a flag that is not among a command's own. */
  static String explainFlag(String flag, List<String> words, Set<String> own) {
    for (String word : words) {
      if (word.length() > 2 && word.contains(flag.substring(1)) && own.contains("-" + word)) {
        return "unknown flag '" + word + "'; did you mean '-" + word + "'?";
      }
    }
    // grep has most letters, with meanings that nobody would want of another command.
    List<String> owners =
        Commands.ALL.keySet().stream()
            .filter(name -> !name.equals(Commands.GREP) && hasFlag(name, flag))
            .toList();
    if (!owners.isEmpty()) {
      return flag + " is a flag of other commands: " + String.join(", ", owners);
    } else if (hasFlag("", flag)) {
      return flag + " works only without a command";
    }
    Stream<String> names = own.stream().filter(name -> name.startsWith("--") && flag.length() > 3);
    return ForeignFlags.adviceFor(flag)
        .map(advice -> flag + " is not supported; " + advice)
        .orElse("unknown flag '" + flag + "'" + guess(flag, names));
  }

  private static boolean hasFlag(String command, String flag) {
    return Commands.create(command).arguments().names().contains(flag);
  }

  /** Returns the end of a message that suggests the closest name, or nothing if none is close. */
  private static String guess(String typed, Stream<String> names) {
    String word = typed.toLowerCase(Locale.ROOT);
    // On a tie the nearer length wins, so that "uncompress" leads to "decompress".
    return names
        .filter(name -> name.startsWith(word) || editDistance(word, name) <= allowedEdits(name))
        .min(
            Comparator.comparingInt((String name) -> editDistance(word, name))
                .thenComparingInt(name -> Math.abs(name.length() - word.length())))
        .map(name -> "; did you mean '" + name + "'?")
        .orElse("");
  }

  private static int editDistance(String typed, String name) {
    return new DamerauLevenshteinDistance().apply(typed, name);
  }

  private static int allowedEdits(String name) {
    return name.replace("-", "").length() < LONG_NAME ? 1 : 2;
  }
}
