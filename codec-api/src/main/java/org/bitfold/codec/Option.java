package org.bitfold.codec;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.Settings;
import org.bitfold.internal.spec.Names;

/** One setting that a codec declares: a whole number in a range, or one of a few words. */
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

  /** Declares a whole number from {@code min} to {@code max}. */
  public static Option integer(String name, int min, int max, int defaultValue, String help) {
    return new Option(name, help, min, max, List.of(), List.of(Integer.toString(defaultValue)));
  }

  /** Declares a choice among lower-case words, of which the first is the default. */
  public static Option choice(String name, List<String> choices, String help) {
    if (choices.isEmpty()) {
      throw new IllegalArgumentException("option '" + name + "' has no choices");
    }
    for (String choice : choices) {
      Names.check("choice", choice);
    }
    return new Option(name, help, 0, 0, List.copyOf(choices), List.of(choices.get(0)));
  }

  /** Returns this whole-number option with a default for each of the levels 1 to 9. */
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

  /** Returns the words of a choice, or nothing for a whole number. */
  public List<String> choices() {
    return choices;
  }

  /** Returns the least value of a whole number. */
  public int min() {
    return min;
  }

  /** Returns the greatest value of a whole number. */
  public int max() {
    return max;
  }

  /** Returns the value at a level, 1 to 9, when a spec gives none. */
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
