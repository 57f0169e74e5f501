package org.bitfold.cli.convert;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.bitfold.cli.file.Suffixes;
import org.bitfold.internal.io.ContainerFormat;
import org.bitfold.internal.spi.StreamFormat;

/** The installed formats of compressed files, with the default first. */
public final class Formats {
  public static final List<StreamFormat> ALL = load();

  private Formats() {}

  private static List<StreamFormat> load() {
    List<StreamFormat> formats = new ArrayList<>();
    for (StreamFormat format : ServiceLoader.load(StreamFormat.class)) {
      formats.add(format instanceof ContainerFormat ? 0 : formats.size(), format);
    }
    return List.copyOf(formats);
  }

  public static List<String> names() {
    return ALL.stream().map(StreamFormat::name).toList();
  }

  /** The error guesses no name: short names lie close together, and "gz" is no slip for "bfz". */
  public static StreamFormat named(String name) {
    return ALL.stream()
        .filter(format -> format.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "unknown format '" + name + "'; choose from: " + String.join(", ", names())));
  }

  /** Returns the format that a file's name asks for, or else the default. */
  public static StreamFormat impliedBy(Path file) {
    return ALL.stream()
        .filter(format -> format.isWidespread() && new Suffixes(format.suffixes()).match(file))
        .findFirst()
        .orElse(ALL.get(0));
  }

  /** Returns the suffixes of some formats, after any of the user's own. */
  public static Suffixes suffixes(List<String> own, Predicate<StreamFormat> wanted) {
    Map<String, String> replacements = new LinkedHashMap<>();
    own.forEach(suffix -> replacements.put(suffix, ""));
    ALL.stream()
        .filter(wanted)
        .forEach(format -> new TreeMap<>(format.suffixes()).forEach(replacements::putIfAbsent));
    return new Suffixes(replacements);
  }
}
