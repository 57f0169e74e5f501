package org.bitfold.cli.pattern;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bitfold.cli.convert.UsageException;

/** Reads one pattern as GNU grep does, including what it makes of a misplaced operator. */
final class Parser {
  /** RE2/J has this limit. */
  private static final int MAX_COUNT = 1000;

  /** Keeps every walk over the nodes well within the stack. */
  private static final int MAX_DEPTH = 200;

  private static final Pattern BASIC_COUNTS = Pattern.compile("(\\d*)(,?)(\\d*)\\\\}");
  private static final Pattern EXTENDED_COUNTS = Pattern.compile("(\\d*)(,?)(\\d*)}");

  private final String text;
  private final boolean extended;
  private final Alphabet alphabet;
  private final Consumer<String> warnings;
  private int at;

  private Parser(String text, boolean extended, Alphabet alphabet, Consumer<String> warnings) {
    this.text = text;
    this.extended = extended;
    this.alphabet = alphabet;
    this.warnings = warnings;
  }

  static Node parse(String text, Syntax syntax, Alphabet alphabet, Consumer<String> warnings) {
    return syntax == Syntax.FIXED
        ? new Node.Sequence(text.codePoints().<Node>mapToObj(alphabet::literal).toList())
        : new Parser(text, syntax == Syntax.EXTENDED, alphabet, warnings).readChoice(0);
  }

  private Node readChoice(int depth) {
    List<Node> options = new ArrayList<>();
    do {
      options.add(readSequence(depth));
    } while (take('|'));
    return options.size() == 1 ? options.get(0) : new Node.Choice(options);
  }

  private Node readSequence(int depth) {
    List<Node> parts = new ArrayList<>();
    boolean onlyAnchors = true;
    while (at < text.length() && !sees('|', at) && !(depth > 0 && sees(')', at))) {
      // An extended operator with nothing before it repeats the empty string. A basic one is text.
      Node part =
          extended && seesRepeat()
              ? new Node.Sequence(List.of())
              : readAtom(depth, parts.isEmpty());
      onlyAnchors &= part instanceof Node.Anchor;
      for (int level = depth; (extended || !onlyAnchors) && seesRepeat(); level++) {
        requireDepth(level);
        part = readRepeat(part);
      }
      parts.add(part);
    }
    return new Node.Sequence(parts);
  }

  private Node readAtom(int depth, boolean isFirst) {
    if (take('(')) {
      requireDepth(depth);
      Node group = readChoice(depth + 1);
      UsageException.refuseIf(
          !take(')'), "the pattern has a " + spell('(') + " without its " + spell(')'));
      return group;
    }
    UsageException.refuseIf(!extended && sees(')', at), "the pattern has a \\) without its \\(");
    int character = next();
    boolean isLast = at == text.length() || sees(')', at) || sees('|', at);
    return switch (character) {
      case '.' -> new Node.Chars(alphabet.allBut(new BitSet()));
      case '^' -> extended || isFirst ? Node.Anchor.LINE_START : alphabet.literal('^');
      case '$' -> extended || isLast ? Node.Anchor.LINE_END : alphabet.literal('$');
      case '[' -> readBrackets();
      case '\\' -> readEscape();
      default -> alphabet.literal(character);
    };
  }

  private Node readBrackets() {
    Brackets brackets = new Brackets(text, at, alphabet);
    Node chars = brackets.read();
    at = brackets.end();
    return chars;
  }

  private Node readEscape() {
    UsageException.refuseIf(at == text.length(), "the pattern ends in a backslash");
    int character = next();
    UsageException.refuseIf(
        character >= '1' && character <= '9',
        "back-references, such as \\" + Character.toString(character) + ", are not supported");
    return switch (character) {
      case 'w' -> new Node.Chars(alphabet.named("word"));
      case 'W' -> new Node.Chars(alphabet.allBut(alphabet.named("word")));
      case 's' -> new Node.Chars(alphabet.named("space"));
      case 'S' -> new Node.Chars(alphabet.allBut(alphabet.named("space")));
      case 'b' -> Node.Anchor.WORD_EDGE;
      case 'B' -> Node.Anchor.NO_WORD_EDGE;
      case '<' -> Node.Anchor.WORD_START;
      case '>' -> Node.Anchor.WORD_END;
      case '`' -> Node.Anchor.LINE_START;
      case '\'' -> Node.Anchor.LINE_END;
      default -> {
        if (Character.isLetter(character)) {
          String letter = Character.toString(character);
          warnings.accept("as in GNU grep, \\" + letter + " matches the letter " + letter);
        }
        yield alphabet.literal(character);
      }
    };
  }

  /** An extended brace that starts no counts is text. */
  private boolean seesRepeat() {
    return text.startsWith("*", at)
        || sees('+', at)
        || sees('?', at)
        || (sees('{', at) && (!extended || counts(at + 1).lookingAt()));
  }

  private Node readRepeat(Node part) {
    if (take('+')) {
      return new Node.Repeat(part, 1, Node.Repeat.UNBOUNDED);
    } else if (take('?')) {
      return new Node.Repeat(part, 0, 1);
    } else if (!take('{')) {
      at++;
      return new Node.Repeat(part, 0, Node.Repeat.UNBOUNDED);
    }
    Matcher counts = counts(at);
    UsageException.refuseIf(
        !counts.lookingAt() || counts.end(3) == at,
        "the pattern has a " + spell('{') + " without counts and a " + spell('}'));
    at = counts.end();
    int min = count(counts.group(1), 0);
    int max = counts.group(2).isEmpty() ? min : count(counts.group(3), Node.Repeat.UNBOUNDED);
    UsageException.refuseIf(
        min > max, "the pattern repeats at least " + min + " but at most " + max + " times");
    return new Node.Repeat(part, min, max);
  }

  private Matcher counts(int from) {
    return (extended ? EXTENDED_COUNTS : BASIC_COUNTS).matcher(text).region(from, text.length());
  }

  private static int count(String digits, int ifNone) {
    UsageException.refuseIf(
        !digits.isEmpty() && Double.parseDouble(digits) > MAX_COUNT,
        "repeat counts over " + MAX_COUNT + " are not supported");
    return digits.isEmpty() ? ifNone : Integer.parseInt(digits);
  }

  private static void requireDepth(int depth) {
    UsageException.refuseIf(
        depth >= MAX_DEPTH,
        "groups and repeats nested over " + MAX_DEPTH + " deep are not supported");
  }

  private String spell(char operator) {
    return (extended ? "" : "\\") + operator;
  }

  private boolean sees(char operator, int index) {
    int own = extended ? index : index + 1;
    return own < text.length()
        && text.charAt(own) == operator
        && (extended || text.charAt(index) == '\\');
  }

  private boolean take(char operator) {
    boolean seen = sees(operator, at);
    at += seen ? spell(operator).length() : 0;
    return seen;
  }

  private int next() {
    int character = text.codePointAt(at);
    at += Character.charCount(character);
    return character;
  }
}
