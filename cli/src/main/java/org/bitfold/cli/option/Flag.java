package org.bitfold.cli.option;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bitfold.cli.convert.UsageException;

/** One flag, or the operands, with what the command line gave for it. */
public final class Flag {
  static final String OPERANDS = "FILE";
  private static final String UNITS = "KMGT";

  final List<String> names;
  final String label;
  final String help;
  final List<String> values = new ArrayList<>();

  /** Its last place among the flags that were given, from 1; or 0. */
  int place;

  /** Whether it takes a value only after "=", and is "true" without one. */
  boolean isValueOptional;

  /** Declares a flag such as {@code -o --output=OUT}. Without a help text, it is hidden. */
  Flag(String syntax, String help) {
    String[] parts = syntax.split("=", -1);
    this.names = List.of(parts[0].split(" ", -1));
    this.label = parts.length > 1 ? parts[1] : "";
    this.help = help;
  }

  public String name() {
    return names.get(0);
  }

  public boolean isSet() {
    return place > 0;
  }

  /** Returns whether this flag is given, and the other is not given after it. */
  public boolean overrides(Flag other) {
    return place > other.place;
  }

  public List<String> all() {
    return List.copyOf(values);
  }

  /** Returns the last value that was given. */
  public Optional<String> text() {
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
  }

  public String required() {
    return text()
        .orElseThrow(() -> new UsageException((name() + " " + label).strip() + " is missing"));
  }

  public Optional<Path> path() {
    return text().map(text -> UsageException.check(() -> Path.of(text)));
  }

  public Optional<Long> size() {
    return text().map(this::parseSize);
  }

  /** Returns a number of 0 or more. One that is too large for a long counts as the largest. */
  public Optional<Long> count() {
    return text()
        .map(
            text -> {
              if (!text.matches("\\+?\\d+")) {
                throw invalid(text, "a number of lines");
              }
              return new BigInteger(text).min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
            });
  }

  /** Returns a size from 1K up to a limit. */
  public Optional<Integer> sizeUpTo(String most) {
    if (size().filter(size -> size < 1 << 10 || size > parseSize(most)).isPresent()) {
      throw invalid(required(), "from 1K to " + most);
    }
    return size().map(Long::intValue);
  }

  long parseSize(String text) {
    Matcher size =
        Pattern.compile("(\\d+(?:\\.\\d+)?) ?(?:([KMGT])I?)?B?")
            .matcher(text.strip().toUpperCase(Locale.ROOT));
    if (size.matches()) {
      int shift = size.group(2) == null ? 0 : 10 * (UNITS.indexOf(size.group(2)) + 1);
      BigInteger bytes =
          new BigDecimal(size.group(1)).multiply(BigDecimal.valueOf(1L << shift)).toBigInteger();
      if (bytes.bitLength() < Long.SIZE && (shift > 0 || !size.group(1).contains("."))) {
        return bytes.longValue();
      }
    }
    throw invalid(text, "a size such as 4096, 64K or 4MiB");
  }

  UsageException invalid(String text, String expected) {
    return new UsageException(name() + ": '" + text + "' is not " + expected);
  }
}
