package org.bitfold.internal.records.split;

import java.util.List;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.recognise.Content.Syntax;

/**
 * One way to split a text.
 *
 * @param look its syntax, which picks the front end
 * @param asMatrix whether {@linkplain LikeColumns like columns} become one
 * @param wordy what becomes of values that look like the lines of a log, or like lists
 */
public record Reading(Rows look, boolean asMatrix, Wordy wordy) {
  /** Words with digits may be values, or only prose. A trial must tell. */
  public enum Wordy {
    /** The split stops at such values, and leaves the choice to its caller. */
    UNDECIDED,
    SPLIT,
    WHOLE
  }

  /** The reading of a log, which can split any lines. */
  public static final Reading BY_WORDS = of(new Rows(Syntax.LINES, 0, 0));

  /** Returns the usual reading for a look. */
  public static Reading of(Rows look) {
    return new Reading(look, false, Wordy.UNDECIDED);
  }

  /** Returns the readings that may suit a text with this look. The first is the usual one. */
  public static List<Reading> rivals(Rows look) {
    Reading usual = of(look);
    return switch (look.syntax()) {
      case DELIMITED ->
          look.cells() < LikeColumns.MIN_RUN ? List.of(usual) : List.of(usual, usual.matrix());
      case FIGURES -> List.of(usual, usual.matrix());
      case FIXED -> List.of(usual, BY_WORDS, BY_WORDS.matrix());
      case STANZAS -> List.of(usual, BY_WORDS);
      default -> List.of(usual);
    };
  }

  private Reading matrix() {
    return new Reading(look, true, wordy);
  }

  public Reading with(Wordy choice) {
    return new Reading(look, asMatrix, choice);
  }
}
