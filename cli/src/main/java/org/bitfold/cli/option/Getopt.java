package org.bitfold.cli.option;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.bitfold.cli.convert.UsageException;

/**
 * Reads a command line as GNU grep does, where a value may be any word at all. picocli would take
 * {@code -e --} or {@code -e=x} for something else.
 */
final class Getopt {
  private static final Map<String, String> ADVICE =
      Map.of("-P", "; use -E", "-R", "; -r follows no links", "--include", "; use find and xargs");

  private final Map<String, Flag> flags;
  private final BiConsumer<Flag, String> receiver;
  private final Deque<String> words;

  Getopt(Map<String, Flag> flags, BiConsumer<Flag, String> receiver, List<String> words) {
    this.flags = flags;
    this.receiver = receiver;
    this.words = new ArrayDeque<>(words);
  }

  void parse() {
    boolean flagsEnded = false;
    while (!words.isEmpty()) {
      String word = words.remove();
      if (flagsEnded || !word.startsWith("-") || word.equals("-")) {
        receiver.accept(find(Flag.OPERANDS), word);
      } else if (word.equals("--")) {
        flagsEnded = true;
      } else if (word.startsWith("--")) {
        parseLong(word.split("=", 2));
      } else {
        parseLetters(word);
      }
    }
  }

  private void parseLong(String[] nameAndValue) {
    Flag flag = find(nameAndValue[0]);
    if (nameAndValue.length > 1) {
      UsageException.refuseIf(flag.label.isEmpty(), nameAndValue[0] + " takes no value");
      receiver.accept(flag, nameAndValue[1]);
    } else {
      receiver.accept(
          flag, flag.label.isEmpty() || flag.isValueOptional ? "true" : takeValue(nameAndValue[0]));
    }
  }

  private void parseLetters(String word) {
    for (int at = 1; at < word.length(); ) {
      int start = at++;
      if (Character.isDigit(word.charAt(start))) {
        while (at < word.length() && Character.isDigit(word.charAt(at))) {
          at++;
        }
        // -5 is short for -C 5.
        receiver.accept(find("-C"), word.substring(start, at));
        continue;
      }
      String name = "-" + word.charAt(start);
      if (!find(name).label.isEmpty()) {
        receiver.accept(find(name), at < word.length() ? word.substring(at) : takeValue(name));
        return;
      }
      receiver.accept(find(name), "true");
    }
  }

  private String takeValue(String name) {
    UsageException.refuseIf(words.isEmpty(), name + " needs a value");
    return words.remove();
  }

  private Flag find(String name) {
    Flag flag = flags.get(name);
    if (flag == null) {
      throw new UsageException(name + " is not supported" + ADVICE.getOrDefault(name, ""));
    }
    return flag;
  }
}
