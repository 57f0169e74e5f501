package org.bitfold.cli.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;

/**
 * Settles most lines with one table look-up for each byte, which is many times as fast as RE2/J.
 * Lucene builds the table, for the line with a line feed on each side.
 *
 * <p>The automaton accepts too much where it cannot follow the pattern: at an anchor in the middle,
 * and at a character of several bytes. Such a line is left to RE2/J.
 */
final class LineAutomaton {
  enum Verdict {
    MATCH,
    NO_MATCH,
    UNSURE
  }

  // Patterns past these limits get no table, so that building one never takes long.
  private static final int MAX_PATTERN_SIZE = 20_000;
  private static final int MAX_WORK = 20_000;
  private static final int MAX_STATES = 20_000;

  private static final int BYTE_VALUES = 1 << Byte.SIZE;
  private static final int FIRST_LEAD_BYTE = 0xC0;

  /** In the table: the pattern has matched. */
  private static final int ACCEPTED = Integer.MIN_VALUE;

  private final Alphabet alphabet;
  private boolean exact = true;

  /**
   * By the start of a state's row, plus a byte: the start of the next state's row. That is
   * complemented if only the line's end can change that state. It is empty if there is no table.
   */
  private final int[] table;

  LineAutomaton(Node pattern, Alphabet alphabet) {
    this.alphabet = alphabet;
    table = Node.size(pattern) > MAX_PATTERN_SIZE ? new int[0] : tabulate(pattern);
  }

  Verdict test(byte[] bytes, int from, int to) {
    int[] table = this.table;
    if (table.length == 0) {
      return Verdict.UNSURE;
    }
    int row = table['\n'];
    int highBits = 0;
    for (int at = from; at < to && row >= 0; ) {
      // While the state stays the same, no look-up has to wait for the one before it.
      int next;
      do {
        highBits |= bytes[at];
        next = table[row + (bytes[at++] & 0xFF)];
      } while (next == row && at < to);
      row = next;
    }
    if (row != ACCEPTED && table[(row < 0 ? ~row : row) + '\n'] != ACCEPTED) {
      return Verdict.NO_MATCH;
    }
    return exact && (highBits >= 0 || !alphabet.isUtf8) ? Verdict.MATCH : Verdict.UNSURE;
  }

  private int[] tabulate(Node pattern) {
    Automaton automaton;
    try {
      Automaton anywhere =
          Operations.concatenate(Automata.makeAnyBinary(), build(pattern, true, true));
      automaton = Operations.determinize(Operations.removeDeadStates(anywhere), MAX_WORK);
    } catch (TooComplexToDeterminizeException tooLarge) {
      return new int[0];
    }
    int states = automaton.getNumStates();
    if (states == 0 || states > MAX_STATES) {
      return new int[0];
    }
    int[] rows = new int[states * BYTE_VALUES];
    int[] codes = new int[states];
    for (int state = 0; state < states; state++) {
      boolean stays = true;
      for (int value = 0; value < BYTE_VALUES; value++) {
        int next = automaton.step(state, value);
        rows[state * BYTE_VALUES + value] = next;
        stays &= next == state || value == '\n';
      }
      codes[state] =
          automaton.isAccept(state)
              ? ACCEPTED
              : stays ? ~(state * BYTE_VALUES) : state * BYTE_VALUES;
    }
    Arrays.setAll(rows, i -> codes[rows[i]]);
    return rows;
  }

  /** An anchor at the very start or end of the pattern matches the byte beyond it. */
  private Automaton build(Node node, boolean first, boolean last) {
    if (node instanceof Node.Chars chars) {
      return anyOf(chars.members());
    } else if (node instanceof Node.Sequence sequence) {
      List<Node> parts = sequence.parts();
      List<Automaton> built = new ArrayList<>(List.of(Automata.makeEmptyString()));
      for (int i = 0; i < parts.size(); i++) {
        built.add(build(simplified(parts, i), first && i == 0, last && i == parts.size() - 1));
      }
      return Operations.concatenate(built);
    } else if (node instanceof Node.Choice choice) {
      return Operations.union(
          choice.options().stream().map(option -> build(option, first, last)).toList());
    } else if (node instanceof Node.Repeat repeat) {
      Automaton part = build(repeat.part(), false, false);
      if (repeat.min() == 0 && Operations.isEmpty(part)) {
        // Lucene takes any repeat of the impossible as impossible, even one of no times.
        return Automata.makeEmptyString();
      }
      return repeat.max() == Node.Repeat.UNBOUNDED
          ? Operations.repeat(part, repeat.min())
          : Operations.repeat(part, repeat.min(), repeat.max());
    } else if ((first && node == Node.Anchor.LINE_START)
        || (last && node == Node.Anchor.LINE_END)) {
      return Automata.makeChar('\n');
    } else if ((first && node == Node.Anchor.NO_WORD_BEFORE)
        || (last && node == Node.Anchor.NO_WORD_AFTER)) {
      return anyByte(value -> value >= Alphabet.ASCII || !alphabet.isInWord(value));
    }
    exact = false;
    return Automata.makeEmptyString();
  }

  /** Next to a letter, the edge of a word is a condition on the other side alone. */
  private Node simplified(List<Node> parts, int index) {
    Node part = parts.get(index);
    boolean edge = part == Node.Anchor.WORD_EDGE;
    if ((edge || part == Node.Anchor.WORD_START)
        && index + 1 < parts.size()
        && isAllWord(parts.get(index + 1))) {
      return Node.Anchor.NO_WORD_BEFORE;
    }
    return (edge || part == Node.Anchor.WORD_END) && index > 0 && isAllWord(parts.get(index - 1))
        ? Node.Anchor.NO_WORD_AFTER
        : part;
  }

  /** Returns whether a node matches one or more characters of words, and nothing else. */
  private boolean isAllWord(Node node) {
    if (node instanceof Node.Chars chars) {
      return chars.members().stream().allMatch(alphabet::isInWord);
    }
    List<Node> children = Node.children(node);
    return !(node instanceof Node.Repeat repeat && repeat.min() == 0)
        && !children.isEmpty()
        && children.stream().allMatch(this::isAllWord);
  }

  private Automaton anyOf(BitSet members) {
    if (!alphabet.isUtf8 || members.length() <= Alphabet.ASCII) {
      return anyByte(members::get);
    }
    Automaton wide =
        Operations.concatenate(
            Automata.makeCharRange(FIRST_LEAD_BYTE, BYTE_VALUES - 1),
            Operations.repeat(Automata.makeCharRange(Alphabet.ASCII, FIRST_LEAD_BYTE - 1)));
    return Operations.union(
        wide,
        anyByte(value -> members.get(value < Alphabet.ASCII ? value : Alphabet.INVALID + value)));
  }

  private static Automaton anyByte(IntPredicate test) {
    Automaton one = new Automaton();
    int start = one.createState();
    int end = one.createState();
    one.setAccept(end, true);
    IntStream.range(0, BYTE_VALUES)
        .filter(test)
        .forEach(value -> one.addTransition(start, end, value));
    one.finishState();
    return one;
  }
}
