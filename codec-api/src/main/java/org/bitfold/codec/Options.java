package org.bitfold.codec;

import java.util.LinkedHashMap;
import java.util.Map;
import org.bitfold.internal.spec.Names;

/**
 * A validated value for every {@link Option} of one codec. Instances are immutable and thread-safe.
 */
public final class Options {
  private final Map<String, String> values;

  private Options(Map<String, String> values) {
    this.values = values;
  }

  /**
   * Returns the given values, and the level's default for every other option of the codec.
   *
   * @throws IllegalArgumentException if a name is unknown or a value is not allowed
   * @throws IndexOutOfBoundsException if the level is not from 1 to 9 and a default depends on it
   */
  public static Options of(Codec codec, Map<String, String> given, int level) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Option option : codec.options()) {
      String value = given.get(option.name());
      if (value != null) {
        option.validate(value);
      }
      values.put(option.name(), value != null ? value : option.defaultValue(level));
    }
    for (String name : given.keySet()) {
      if (!values.containsKey(name)) {
        throw new IllegalArgumentException(
            Names.unknown("option of " + codec.name(), name, values.keySet()));
      }
    }
    return new Options(values);
  }

  /**
   * Returns the value of an integer option.
   *
   * @throws IllegalArgumentException if the codec has no such option, or if it is a choice
   */
  public int integer(String name) {
    return Integer.parseInt(choice(name));
  }

  /**
   * Returns the selected word of a choice.
   *
   * @throws IllegalArgumentException if the codec has no such option
   */
  public String choice(String name) {
    String value = values.get(name);
    if (value == null) {
      throw new IllegalArgumentException(Names.unknown("option", name, values.keySet()));
    }
    return value;
  }
}
