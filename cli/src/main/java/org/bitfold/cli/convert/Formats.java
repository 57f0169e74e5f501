package org.bitfold.cli.convert;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.bitfold.FileFormat;
import org.bitfold.Registry;
import org.bitfold.cli.file.Suffixes;

/** The formats of compressed files that a run knows. */
public record Formats(Registry registry) {
  /** Those that need no plugin. */
  public static final Formats BUILT_IN = new Formats(Registry.installed());

  /** Bitfold's own format, which is the default. */
  public static final FileFormat OWN = Registry.installed().formats().get(0);

  public static boolean isOwn(FileFormat format) {
    return format.name().equals(OWN.name());
  }

  public List<String> names() {
    return registry.formats().stream().map(FileFormat::name).toList();
  }

  /** The error guesses no name: short names lie close together, and "gz" is no slip for "bfz". */
  public FileFormat named(String name) {
    return registry.formats().stream()
        .filter(format -> format.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "unknown format '" + name + "'; choose from: " + String.join(", ", names())));
  }

  /** Returns the format that a file's name asks for, or else the default. */
  public FileFormat impliedBy(Path file) {
    return registry.formats().stream()
        .filter(format -> format.isWidespread() && new Suffixes(format.suffixes()).match(file))
        .findFirst()
        .orElse(OWN);
  }

  /** Returns the suffixes of some formats, after any of the user's own. */
  public Suffixes suffixes(List<String> own, Predicate<FileFormat> wanted) {
    Map<String, String> replacements = new LinkedHashMap<>();
    own.forEach(suffix -> replacements.put(suffix, ""));
    registry.formats().stream()
        .filter(wanted)
        .forEach(format -> new TreeMap<>(format.suffixes()).forEach(replacements::putIfAbsent));
    return new Suffixes(replacements);
  }
}
