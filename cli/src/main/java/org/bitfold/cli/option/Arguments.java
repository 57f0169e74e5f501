package org.bitfold.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bitfold.cli.convert.UsageException;
import picocli.CommandLine.Model.CommandSpec;

/** Sets a command's flags from the words of a command line. */
public final class Arguments {
  /** A value that is a flag was most likely forgotten, but these have always passed as values. */
  private static final Set<String> VALUES_TOO = Set.of("-z", "-n", "-S", "-H");

  private final List<Flag> flags = new ArrayList<>();
  private final Map<String, Flag> byName = new LinkedHashMap<>();
  private int given;

  /** The command has no such flag. */
  public static final class UnknownFlagException extends Exception {
    private static final long serialVersionUID = 1;

    UnknownFlagException(String flag) {
      super(flag);
    }
  }

  public Arguments(Options... groups) {
    for (Options group : groups) {
      flags.addAll(group.flags);
    }
    flags.forEach(flag -> flag.names.forEach(name -> byName.put(name, flag)));
  }

  public Set<String> names() {
    return byName.keySet();
  }

  public List<String> operands() {
    Flag operands = byName.get(Flag.OPERANDS);
    return operands == null ? List.of() : operands.all();
  }

  public boolean isSet(String name) {
    Flag flag = byName.get(name);
    return flag != null && flag.isSet();
  }

  /** Returns the place of the first word before {@code --} that is no flag or value, or -1. */
  public int firstOperand(List<String> words) {
    for (int i = 0; i < words.size() && !words.get(i).equals("--"); i += span(words.get(i))) {
      if (!words.get(i).startsWith("-")) {
        return i;
      }
    }
    return -1;
  }

  public void parse(List<String> typed) throws UnknownFlagException {
    List<String> words = new ArrayList<>(typed);
    for (int i = 0; i < words.size() && !words.get(i).equals("--"); i += span(words.get(i))) {
      words.addAll(i, respell(words.remove(i)));
      String value = span(words.get(i)) == 2 && i + 1 < words.size() ? words.get(i + 1) : "";
      if (value.startsWith("-") && byName.containsKey(value) && !VALUES_TOO.contains(value)) {
        throw new UsageException(words.get(i) + " needs a value, but " + value + " follows it");
      }
    }
    if (!parseQuickly(words)) {
      parseFully(words);
    }
  }

  public void parseAsGrepDoes(List<String> words) {
    new Getopt(byName, this::give, words).parse();
  }

  public CommandSpec model() {
    return Picocli.model(flags, this::give);
  }

  void parseFully(List<String> words) throws UnknownFlagException {
    for (Flag flag : flags) {
      flag.values.clear();
      flag.place = 0;
    }
    given = 0;
    Picocli.parse(model(), words);
  }

  /**
   * Reads everyday command lines without loading picocli, which makes a short run much slower. It
   * gives up on whatever is unusual or wrong, and a test holds the two equal.
   */
  boolean parseQuickly(List<String> words) {
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      boolean operand = !word.startsWith("-") || word.equals("-");
      Flag whole = byName.get(operand ? Flag.OPERANDS : word);
      if (whole == null) {
        if (operand || !parseCluster(word)) {
          return false;
        }
      } else if (whole.label.isEmpty()) {
        give(whole, operand ? word : "true");
      } else if (++i < words.size() && !words.get(i).startsWith("-")) {
        give(whole, words.get(i));
      } else {
        return false;
      }
    }
    return true;
  }

  /** Reads a word such as {@code -dc} or {@code -T2}. */
  private boolean parseCluster(String word) {
    for (int i = 1; i < word.length(); i++) {
      Flag flag = byName.get("-" + word.charAt(i));
      if (flag == null || !flag.label.isEmpty()) {
        String value = word.substring(i + 1);
        if (flag == null || !value.matches("[0-9]+")) {
          return false;
        }
        give(flag, value);
        return true;
      }
      give(flag, "true");
    }
    return true;
  }

  private void give(Flag flag, String value) {
    // picocli takes --force=false.
    boolean turnedOff =
        flag.name().startsWith("-") && flag.label.isEmpty() && !value.equals("true");
    flag.values.add(value);
    flag.place = turnedOff ? 0 : ++given;
  }

  /** Returns a word as picocli must see it, which would read -19 as -1 -9, and -0 as a file. */
  private List<String> respell(String word) throws UnknownFlagException {
    if (!word.startsWith("-") || word.startsWith("--")) {
      return List.of(word.startsWith("--fast=") && word.matches("--fast=\\d+") ? "--fast" : word);
    }
    boolean hasLevels = byName.containsKey(PackOptions.PAST_THE_TOP);
    if (word.matches(hasLevels ? "-0\\d*" : "-\\d+") && Files.exists(Path.of(word))) {
      return List.of(word);
    } else if (!hasLevels) {
      if (word.matches("-\\d+")) {
        throw new UnknownFlagException(word);
      }
      return List.of(word);
    }
    Matcher level = Pattern.compile("\\d\\d+|0").matcher(word.substring(0, endOfLetters(word)));
    if (!level.find()) {
      return List.of(word);
    }
    String number = level.group().replaceFirst("^0+", "");
    UsageException.refuseIf(
        number.isEmpty(), "levels go from -1 to -9; to store the bytes, use --codec store");
    String before = word.substring(0, level.start());
    String after = "-" + word.substring(level.end());
    return Stream.of(before, number.length() > 1 ? PackOptions.PAST_THE_TOP : "-" + number, after)
        .filter(part -> !part.equals("-"))
        .toList();
  }

  /** Returns 2 for a flag whose value is the next word, and else 1. */
  private int span(String word) {
    String name = word.startsWith("--") ? word : "-" + word.substring(endOfLetters(word));
    return word.startsWith("-") && takesValue(name) ? 2 : 1;
  }

  /** Returns where the digits and the flags without a value end, in a word such as -dcT2. */
  private int endOfLetters(String word) {
    int end = Math.min(1, word.length());
    for (; end < word.length(); end++) {
      String name = "-" + word.charAt(end);
      if (takesValue(name) || !(byName.containsKey(name) || name.equals("-0"))) {
        break;
      }
    }
    return end;
  }

  private boolean takesValue(String name) {
    Flag flag = byName.get(name);
    return flag != null && !flag.label.isEmpty();
  }
}
