package org.bitfold.cli.file;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * The names of compressed files.
 *
 * @param replacements each known suffix, the preferred first, with what replaces it
 */
public record Suffixes(Map<String, String> replacements) {
  public boolean match(Path file) {
    return find(file).isPresent();
  }

  /** Returns the original's name, if the file's name has a known suffix. */
  public Optional<Path> remove(Path file) {
    return find(file).map(suffix -> rename(file, suffix.getKey(), suffix.getValue()));
  }

  public static Path add(Path file, String suffix) {
    return rename(file, "", suffix);
  }

  private Optional<Map.Entry<String, String>> find(Path file) {
    String name = String.valueOf(file.getFileName());
    for (Map.Entry<String, String> suffix : replacements.entrySet()) {
      int length = suffix.getKey().length();
      int start = name.length() - length;
      if (start > 0 && name.regionMatches(true, start, suffix.getKey(), 0, length)) {
        return Optional.of(suffix);
      }
    }
    return Optional.empty();
  }

  private static Path rename(Path file, String drop, String add) {
    String name = String.valueOf(file.getFileName());
    if (name.indexOf(0xFFFD) < 0) {
      return file.resolveSibling(name.substring(0, name.length() - drop.length()) + add);
    }
    // Bytes that are not text in this locale survive in a URI, but not in a string.
    String uri = file.toUri().toString();
    String stem = uri.substring(0, uri.length() - inUri(drop).length());
    return file.resolveSibling(Path.of(URI.create(stem + inUri(add))).getFileName());
  }

  private static String inUri(String suffix) {
    // No folder has this path, so its URI does not end in a slash.
    String prefix = "/dev/null/x";
    return Path.of(prefix + suffix).toUri().getRawPath().substring(prefix.length());
  }
}
