package org.bitfold.cli.pattern;

import java.util.BitSet;
import org.bitfold.cli.convert.UsageException;

/** Reads a set of characters such as {@code [^a-z[:digit:]]}. Ranges go by code point. */
final class Brackets {
  private final String text;
  private final Alphabet alphabet;
  private final BitSet members = new BitSet();
  private int at;

  /** Starts after the opening bracket. */
  Brackets(String text, int start, Alphabet alphabet) {
    this.text = text;
    this.alphabet = alphabet;
    at = start;
  }

  int end() {
    return at;
  }

  Node read() {
    boolean negated = text.startsWith("^", at);
    at += negated ? 1 : 0;
    int first = at;
    while (at == first || !text.startsWith("]", at)) {
      readMember();
    }
    String inside = text.substring(first, at++);
    UsageException.refuseIf(
        inside.startsWith(":") && inside.matches(":+[^:\\[-][^\\[-]*:"),
        "a class is written [[" + inside + "]], and not [" + inside + "]");
    members.clear('\n');
    members.clear(Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1);
    alphabet.withOtherCases(members);
    return new Node.Chars(negated ? alphabet.allBut(members) : members);
  }

  private void readMember() {
    if (text.startsWith("[:", at)) {
      String name = readName(":]");
      UsageException.refuseIf(
          name.equals("word"), "[:word:] is not a class of characters; use \\w");
      members.or(alphabet.named(name));
    } else {
      int low = readCharacter();
      int high = low;
      if (seesRange()) {
        at++;
        high = text.startsWith("[:", at) ? -1 : readCharacter();
      }
      UsageException.refuseIf(high < low, "the pattern has a range that ends before it starts");
      members.set(low, high + 1);
    }
    UsageException.refuseIf(
        seesRange(), "the pattern has a range that starts with a class or a range");
  }

  private boolean seesRange() {
    return text.startsWith("-", at) && at + 1 < text.length() && text.charAt(at + 1) != ']';
  }

  private int readCharacter() {
    UsageException.refuseIf(at >= text.length(), "the pattern has a [ without its ]");
    if (text.startsWith("[.", at) || text.startsWith("[=", at)) {
      String name = readName(text.charAt(at + 1) + "]");
      UsageException.refuseIf(
          name.codePoints().count() != 1,
          "collating elements of several characters are not supported");
      return name.codePointAt(0);
    }
    int character = text.codePointAt(at);
    UsageException.refuseIf(
        alphabet.isInvalid(character),
        "bytes that are not UTF-8 are not supported in [...]; set LC_ALL=C to match bytes");
    at += Character.charCount(character);
    return character;
  }

  private String readName(String closer) {
    int start = at + closer.length();
    int end = text.indexOf(closer, start);
    UsageException.refuseIf(
        end < 0, "the pattern has a " + text.substring(at, start) + " without its " + closer);
    at = end + closer.length();
    return text.substring(start, end);
  }
}
