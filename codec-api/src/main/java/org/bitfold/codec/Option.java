package org.bitfold.codec;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.Settings;
import org.bitfold.internal.spec.Names;

/**
 * An option that a codec declares: an integer in a range, or a choice among a few words.
 *
 * <p>The name of an option, and each word of a choice, must match {@code [a-z][a-z0-9.-]*} and have
 * at most 64 characters. Instances are immutable and thread-safe.
 */
public final class Option {
  private final String name;
  private final String help;
  private final int min;
  private final int max;
  private final List<String> choices;
  private final List<String> defaults;

  private Option(
      String name, String help, int min, int max, List<String> choices, List<String> defaults) {
    this.name = Names.check("option", name);
    this.help = help;
    this.min = min;
    this.max = max;
    this.choices = choices;
    this.defaults = defaults;
    for (String value : defaults) {
      validate(value);
    }
  }

  /**
   * Declares an integer option with values from {@code min} to {@code max}.
   *
   * @throws IllegalArgumentException if the name is invalid, or the default is out of range
   */
  public static Option integer(String name, int min, int max, int defaultValue, String help) {
    return new Option(name, help, min, max, List.of(), List.of(Integer.toString(defaultValue)));
  }

  /**
   * Declares a choice among words. The first word is the default.
   *
   * @throws IllegalArgumentException if the list is empty, or the name or a word is invalid
   */
  public static Option choice(String name, List<String> choices, String help) {
    if (choices.isEmpty()) {
      throw new IllegalArgumentException("option '" + name + "' has no choices");
    }
    for (String choice : choices) {
      Names.check("choice", choice);
    }
    return new Option(name, help, 0, 0, List.copyOf(choices), List.of(choices.get(0)));
  }

  /**
   * Returns a copy of this integer option whose default depends on the compression level.
   *
   * <pre>{@code
   * Option.integer("depth", 1, 64, 4, "candidates to try").byLevel(1, 2, 4, 4, 8, 8, 16, 32, 64)
   * }</pre>
   *
   * @param values the defaults for the levels 1 to 9, in that order
   * @throws IllegalArgumentException if there are not nine values, if a value is out of range, or
   *     if this option is a choice
   */
  public Option byLevel(int... values) {
    if (values.length != Settings.MAX_LEVEL) {
      throw new IllegalArgumentException("expected 9 values, one a level, found " + values.length);
    }
    List<String> texts = new ArrayList<>();
    for (int value : values) {
      texts.add(Integer.toString(value));
    }
    return new Option(name, help, min, max, choices, texts);
  }

  /** Returns the name that a spec uses. */
  public String name() {
    return name;
  }

  /** Returns one line on what the option does. */
  public String help() {
    return help;
  }

  /**
   * Returns the words of a choice as an unmodifiable list, or an empty list for an integer option.
   */
  public List<String> choices() {
    return choices;
  }

  /** Returns the least value of an integer option, or 0 for a choice. */
  public int min() {
    return min;
  }

  /** Returns the greatest value of an integer option, or 0 for a choice. */
  public int max() {
    return max;
  }

  /**
   * Returns the value that applies at a level from 1 to 9 if the spec gives none.
   *
   * @throws IndexOutOfBoundsException if the level is out of range and the default depends on it
   */
  public String defaultValue(int level) {
    return defaults.get(defaults.size() == 1 ? 0 : level - 1);
  }

  /** Returns the option with its values, as {@code bits=9..24} or {@code width=variable|fixed}. */
  @Override
  public String toString() {
    return name + "=" + (choices.isEmpty() ? min + ".." + max : String.join("|", choices));
  }

  void validate(String value) {
    if (!choices.isEmpty()) {
      if (!choices.contains(value)) {
        throw new IllegalArgumentException(Names.unknown("value of " + name, value, choices));
      }
      return;
    }
    String problem =
        name + " must be a whole number from " + min + " to " + max + ", not '" + value + "'";
    try {
      int number = Integer.parseInt(value);
      if (number < min || number > max) {
        throw new IllegalArgumentException(problem);
      }
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(problem, e);
    }
  }
}
