package org.bitfold.cli.pattern;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import org.bitfold.codec.insight.Needles;

/** Matches some patterns with the {@link LineAutomaton} where that is sure, and else with RE2/J. */
final class Group implements LineMatcher {
  private final Lazy<Needles> needles;
  private final Lazy<LineAutomaton> automaton;
  private final Lazy<Re2Matcher> matcher;
  private final AtomicLong bytesBeforeAutomaton;

  /** The automaton is built only once RE2/J has had to test so many bytes. */
  Group(Node pattern, Alphabet alphabet, long bytesBeforeAutomaton) {
    this.bytesBeforeAutomaton = new AtomicLong(bytesBeforeAutomaton);
    needles = new Lazy<>(() -> Needles.of(new Literals(pattern, alphabet).needles()));
    automaton = new Lazy<>(() -> new LineAutomaton(pattern, alphabet));
    matcher = new Lazy<>(() -> new Re2Matcher(pattern, alphabet));
  }

  @Override
  public boolean test(byte[] bytes, int from, int to) {
    LineAutomaton.Verdict verdict =
        bytesBeforeAutomaton.get() > 0
            ? LineAutomaton.Verdict.UNSURE
            : automaton.get().test(bytes, from, to);
    if (verdict != LineAutomaton.Verdict.UNSURE) {
      return verdict == LineAutomaton.Verdict.MATCH;
    } else if (needles.get().findEnd(bytes, from, to) < 0) {
      return false;
    }
    bytesBeforeAutomaton.addAndGet(from - to - 1);
    return matcher.get().test(bytes, from, to);
  }

  @Override
  public void forEachMatch(byte[] line, LinePattern.Matches matches) throws IOException {
    matcher.get().forEachMatch(line, matches);
  }
}
