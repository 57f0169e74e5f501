package org.bitfold.internal.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bitfold.Registry;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Options;

/** One codec of a chain, with its options. */
public record Stage(Codec codec, Options options) {
  public static final int MAX_PER_CHAIN = 8;

  /**
   * Parses a spec such as {@code delta:stride=3+lzw:bits=12,reset=full}.
   *
   * @throws IllegalArgumentException if it is malformed, or names what is not installed
   */
  public static List<Stage> parse(String spec, Registry registry, int level) {
    String[] parts = spec.toLowerCase(Locale.ROOT).split("\\+", -1);
    if (parts.length > MAX_PER_CHAIN) {
      throw new IllegalArgumentException(
          "a chain has at most " + MAX_PER_CHAIN + " codecs, not " + parts.length);
    }
    List<Stage> chain = new ArrayList<>();
    for (String part : parts) {
      int colon = part.indexOf(':');
      String name = (colon < 0 ? part : part.substring(0, colon)).strip();
      if (name.isEmpty()) {
        throw new IllegalArgumentException("a codec's name is missing in '" + spec + "'");
      }
      Codec codec = registry.get(name);
      Map<String, String> given = colon < 0 ? Map.of() : parseOptions(part.substring(colon + 1));
      chain.add(new Stage(codec, Options.of(codec, given, level)));
    }
    return chain;
  }

  private static Map<String, String> parseOptions(String text) {
    Map<String, String> given = new LinkedHashMap<>();
    for (String pair : text.split(",", -1)) {
      int equals = pair.indexOf('=');
      if (equals < 0) {
        throw new IllegalArgumentException(
            "expected an option as name=value, found '" + pair.strip() + "'");
      }
      String name = pair.substring(0, equals).strip();
      if (given.put(name, pair.substring(equals + 1).strip()) != null) {
        throw new IllegalArgumentException("option '" + name + "' is given twice");
      }
    }
    return given;
  }
}
