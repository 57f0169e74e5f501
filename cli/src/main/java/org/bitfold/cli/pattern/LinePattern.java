package org.bitfold.cli.pattern;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.bitfold.Search;
import org.bitfold.cli.convert.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * All patterns of one command, as one. A line goes through up to three tests, each slower than the
 * last: for the {@link Literals} that a match must contain, the {@link LineAutomaton}, and RE2/J.
 */
public final class LinePattern {
  /** Repeats within repeats multiply, and RE2/J spells them out. */
  private static final int MAX_GROWTH = 100_000;

  /** Loading and building the automaton takes about as long as RE2/J needs for this much. */
  private static final int BYTES_BEFORE_AUTOMATON = 1 << 17;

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
  private final Lazy<Re2Matcher> matcher;
  private final Lazy<LineAutomaton> automaton;

  /** Each of the patterns is one line. */
  public LinePattern(List<byte[]> patterns, Rules rules, Consumer<String> warnings) {
    alphabet = new Alphabet(rules.isUtf8, rules.ignoresCase);
    hasNone = patterns.isEmpty();
    isOnlyEmpty =
        !hasNone
            && rules.extent == Extent.ANY_PART
            && patterns.stream().allMatch(bytes -> bytes.length == 0);
    List<Node> options = new ArrayList<>();
    // RE2/J joins the common starts of neighbours, which keeps it fast with thousands of patterns.
    for (String text :
        new TreeSet<>(
            patterns.stream().map(bytes -> alphabet.decode(bytes, 0, bytes.length)).toList())) {
      Node option = Parser.parse(text, rules.syntax, alphabet, warnings);
      UsageException.refuseIf(
          Node.size(option) > MAX_GROWTH + 2.0 * text.length(),
          "repeats that multiply to over " + MAX_GROWTH + " characters are not supported");
      options.add(option);
    }
    Node any = hasNone ? new Node.Chars(new BitSet()) : new Node.Choice(options);
    node =
        switch (rules.extent) {
          case ANY_PART -> any;
          case WORD ->
              new Node.Sequence(
                  List.of(Node.Anchor.NO_WORD_BEFORE, any, Node.Anchor.NO_WORD_AFTER));
          case LINE ->
              new Node.Sequence(List.of(Node.Anchor.LINE_START, any, Node.Anchor.LINE_END));
        };
    matcher = new Lazy<>(() -> new Re2Matcher(node, alphabet));
    automaton = new Lazy<>(() -> new LineAutomaton(node, alphabet));
  }

  /** Returns whether it is plain, without any line, that none can be selected. */
  public boolean selectsNothing(boolean inverted) {
    return inverted ? isOnlyEmpty : hasNone;
  }

  /** Returns a search for the lines that match. */
  public Search search() {
    return search(BYTES_BEFORE_AUTOMATON);
  }

  Search search(long bytesBeforeAutomaton) {
    Literals literals = new Literals(node, alphabet);
    Search search = Search.of(literals.needles());
    AtomicLong bytesLeft = new AtomicLong(bytesBeforeAutomaton);
    return literals.areEnough()
        ? search
        : search.withFilter(
            (bytes, from, to) -> {
              boolean isEarly = bytesLeft.get() > 0 && bytesLeft.addAndGet(from - to - 1) > 0;
              LineAutomaton.Verdict verdict =
                  isEarly ? LineAutomaton.Verdict.UNSURE : automaton.get().test(bytes, from, to);
              return verdict == LineAutomaton.Verdict.UNSURE
                  ? matcher.get().matches(bytes, from, to)
                  : verdict == LineAutomaton.Verdict.MATCH;
            });
  }

  /** Gives the matches in a line that are not empty, from left to right. */
  public void forEachMatch(byte[] line, Matches matches) throws IOException {
    matcher.get().forEachMatch(line, matches);
  }

  /** Builds something at its first use, since most runs need neither matcher. */
  private static final class Lazy<T> {
    private final Supplier<T> builder;
    private volatile @Nullable T value;

    Lazy(Supplier<T> builder) {
      this.builder = builder;
    }

    T get() {
      T built = value;
      return built != null ? built : build();
    }

    private synchronized T build() {
      T built = value != null ? value : builder.get();
      value = built;
      return built;
    }
  }
}
