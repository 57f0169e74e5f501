package org.bitfold.internal.recognise;

import java.util.Optional;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.recognise.Content.Syntax;

/** Tests the whole lines of a window for a pattern in their lengths or their first bytes. */
final class LinePatterns {
  private static final int MAX_LINES = 64;

  /** Fewer lines than this may show a pattern by chance. */
  static final int LINES_FOR_PROOF = 14;

  private static final int MAX_LINES_IN_STANZA = 12;

  /** A line of fixed width is as long as one of this many before it. */
  private static final int KINDS_IN_TURN = 3;

  private static final int MIN_FIXED_WIDTH = 8;

  // Aligned lines have MIN_ALIGNED_NUMBERS within their first MAX_ALIGNED bytes.
  private static final int MIN_ALIGNED_NUMBERS = 3;
  private static final int MAX_ALIGNED = 128;

  /** One line in this many may break a pattern. */
  private static final int LINES_PER_EXCEPTION = 8;

  private final TextWindow window;

  /** Where each line starts, and then where the next would. */
  private final int[] starts = new int[MAX_LINES + 1];

  private final int count;

  LinePatterns(TextWindow window) {
    this.window = window;
    int found = 0;
    for (int i = 0; i < window.length() && found <= MAX_LINES; i++) {
      if (window.at(i) == '\n') {
        starts[found++] = i + 1;
      }
    }
    count = Math.max(0, found - 1);
  }

  private boolean areMost(int lines, int of) {
    return of >= KINDS_IN_TURN && LINES_PER_EXCEPTION * (of - lines) <= of;
  }

  private int length(int line) {
    return starts[line + 1] - starts[line];
  }

  boolean haveFixedWidth() {
    int alike = 0;
    for (int line = KINDS_IN_TURN; line < count; line++) {
      boolean recurs = false;
      for (int back = 1; back <= KINDS_IN_TURN; back++) {
        recurs |= length(line) == length(line - back);
      }
      alike += recurs && length(line) > MIN_FIXED_WIDTH ? 1 : 0;
    }
    return areMost(alike, count - KINDS_IN_TURN);
  }

  /** Returns whether lines of any length have the ends of several numbers in the same places. */
  boolean areAligned() {
    int[] ends = new int[MAX_ALIGNED];
    for (int line = 0; line < count; line++) {
      for (int place = 1; place < Math.min(MAX_ALIGNED, length(line)); place++) {
        int last = window.at(starts[line] + place - 1);
        int next = window.at(starts[line] + place);
        ends[place] += last >= '0' && last <= '9' && (next == ' ' || next == '.') ? 1 : 0;
      }
    }
    int aligned = 0;
    for (int lines : ends) {
      aligned += areMost(lines, count) ? 1 : 0;
    }
    return aligned >= MIN_ALIGNED_NUMBERS;
  }

  /**
   * Returns records of several lines, if some line of each has a first byte that few others have.
   */
  Optional<Rows> stanzas() {
    for (int period = 2; period <= Math.min(MAX_LINES_IN_STANZA, count - 1); period++) {
      int best = -1;
      for (int phase = 0; phase < Math.min(period, count - period); phase++) {
        best =
            startsStanzas(phase, period) && (best < 0 || rank(phase) > rank(best)) ? phase : best;
      }
      if (best >= 0) {
        return Optional.of(new Rows(Syntax.STANZAS, window.at(starts[best]), period));
      }
    }
    return Optional.empty();
  }

  /**
   * Every window must pick the same line, so it is the longest, and one with a sign if there is
   * one.
   */
  private int rank(int line) {
    return length(line) + (Character.isLetter(window.at(starts[line])) ? 0 : window.length());
  }

  private boolean startsStanzas(int phase, int period) {
    int mark = window.at(starts[phase]);
    // A first digit may be the same for long, and still change.
    if (Character.isDigit(mark)) {
      return false;
    }
    int others = 0;
    for (int line = 0; line < count; line++) {
      boolean marked = window.at(starts[line]) == mark;
      if (line % period == phase && !marked) {
        return false;
      }
      others += line % period != phase && marked ? 1 : 0;
    }
    return LINES_PER_EXCEPTION * others <= count
        && (count < LINES_FOR_PROOF || count >= 3 * period);
  }

  boolean areMetrics() {
    int samples = 0;
    int comments = 0;
    for (int line = 0; line < count; line++) {
      comments += window.at(starts[line]) == '#' ? 1 : 0;
      samples += isSample(starts[line], starts[line + 1] - 1) ? 1 : 0;
    }
    return 4 * samples >= count && areMost(samples + comments, count);
  }

  /**
   * A sample has a name with an underscore, perhaps labels in braces, and then one or two numbers.
   */
  private boolean isSample(int from, int to) {
    int at = from;
    boolean underscore = false;
    for (; Character.isLetterOrDigit(window.at(at)) || "_:".indexOf(window.at(at)) >= 0; at++) {
      underscore |= window.at(at) == '_';
    }
    if (window.at(at) == '{') {
      int labels = at;
      for (at = to; at > labels && window.at(at - 1) != '}'; ) {
        at--;
      }
    } else if (!underscore) {
      return false;
    }
    int spaces = 0;
    for (int i = at; i < to; i++) {
      spaces += window.at(i) == ' ' ? 1 : 0;
    }
    return window.at(at) == ' ' && spaces <= 2 && "0123456789+-N".indexOf(window.at(at + 1)) >= 0;
  }
}
