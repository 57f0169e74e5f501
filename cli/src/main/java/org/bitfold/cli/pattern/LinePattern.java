package org.bitfold.cli.pattern;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.bitfold.Search;
import org.bitfold.cli.convert.UsageException;

/**
 * All patterns of one command, as one. A line goes through up to three tests, each slower than the
 * last: for the {@link Literals} that a match must contain, the {@link LineAutomaton}, and RE2/J. A
 * long list of patterns is matched in groups, or as {@link PlainStrings}.
 */
public final class LinePattern {
  /** Repeats within repeats multiply, and RE2/J spells them out. */
  private static final int MAX_GROWTH = 100_000;

  /** Loading and building the automaton takes about as long as RE2/J needs for this much. */
  private static final int BYTES_BEFORE_AUTOMATON = 1 << 16;

  /** An automaton for more patterns than this would often have too many states. */
  private static final int GROUP_SIZE = 64;

  /** How much of a line a match must be. */
  public enum Extent {
    ANY_PART,
    WORD,
    LINE
  }

  /** How patterns are read. Unless {@code isUtf8}, each byte is a character. */
  public record Rules(Syntax syntax, Extent extent, boolean ignoresCase, boolean isUtf8) {}

  /** Receives the range of each match in a line. */
  public interface Matches {
    void accept(int start, int end) throws IOException;
  }

  private final Alphabet alphabet;
  private final Node node;
  private final boolean hasNone;
  private final boolean isOnlyEmpty;
  private final List<Group> groups = new ArrayList<>();
  private final Group all;
  private final Lazy<Optional<LineMatcher>> plainStrings;

  /** Each of the patterns is one line. */
  public LinePattern(List<byte[]> patterns, Rules rules, Consumer<String> warnings) {
    this(patterns, rules, warnings, BYTES_BEFORE_AUTOMATON, GROUP_SIZE);
  }

  LinePattern(
      List<byte[]> patterns,
      Rules rules,
      Consumer<String> warnings,
      long bytesBeforeAutomaton,
      int groupSize) {
    alphabet = new Alphabet(rules.isUtf8, rules.ignoresCase);
    hasNone = patterns.isEmpty();
    isOnlyEmpty =
        !hasNone
            && rules.extent == Extent.ANY_PART
            && patterns.stream().allMatch(bytes -> bytes.length == 0);
    List<Node> options = new ArrayList<>();
    // Sorted neighbours share their starts, which both matchers gain by.
    for (String text :
        new TreeSet<>(
            patterns.stream().map(bytes -> alphabet.decode(bytes, 0, bytes.length)).toList())) {
      Node option = Parser.parse(text, rules.syntax, alphabet, warnings);
      UsageException.refuseIf(
          Node.size(option) > MAX_GROWTH + 2.0 * text.length(),
          "repeats that multiply to over " + MAX_GROWTH + " characters are not supported");
      options.add(option);
    }
    node = joined(options, rules.extent);

    all = new Group(node, alphabet, bytesBeforeAutomaton);
    for (int i = 0; i < options.size() && options.size() > groupSize; i += groupSize) {
      List<Node> some = options.subList(i, Math.min(options.size(), i + groupSize));
      groups.add(new Group(joined(some, rules.extent), alphabet, bytesBeforeAutomaton));
    }
    plainStrings = new Lazy<>(() -> PlainStrings.of(options, rules.extent, alphabet));
  }

  private static Node joined(List<Node> options, Extent extent) {
    Node any = options.isEmpty() ? new Node.Chars(new BitSet()) : new Node.Choice(options);
    return switch (extent) {
      case ANY_PART -> any;
      case WORD ->
          new Node.Sequence(List.of(Node.Anchor.NO_WORD_BEFORE, any, Node.Anchor.NO_WORD_AFTER));
      case LINE -> new Node.Sequence(List.of(Node.Anchor.LINE_START, any, Node.Anchor.LINE_END));
    };
  }

  /** Returns whether it is plain, without any line, that none can be selected. */
  public boolean selectsNothing(boolean inverted) {
    return inverted ? isOnlyEmpty : hasNone;
  }

  /** Returns a search for the lines that match. */
  public Search search() {
    Literals literals = new Literals(node, alphabet);
    Search search = Search.of(literals.needles());
    if (literals.areEnough()) {
      return search;
    } else if (groups.isEmpty()) {
      return search.withFilter(all);
    }
    Search.Filter anyGroup =
        (bytes, from, to) -> groups.stream().anyMatch(group -> group.test(bytes, from, to));
    return search.withFilter(plainStrings.get().isPresent() ? plainStrings.get().get() : anyGroup);
  }

  /** Gives the matches in a line that are not empty, from left to right. */
  public void forEachMatch(byte[] line, Matches matches) throws IOException {
    plainStrings.get().orElseGet(() -> groupFor(line)).forEachMatch(line, matches);
  }

  /** Matches of different groups may overlap, and only a matcher of all can choose among them. */
  private Group groupFor(byte[] line) {
    List<Group> matching =
        groups.stream().filter(group -> group.test(line, 0, line.length)).limit(2).toList();
    return matching.size() == 1 ? matching.get(0) : all;
  }
}
