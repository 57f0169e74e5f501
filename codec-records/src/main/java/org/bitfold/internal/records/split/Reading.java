package org.bitfold.internal.records.split;

import java.util.List;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.recognise.Content.Syntax;

/**
 * One way to split a text.
 *
 * @param look its syntax, which picks the front end
 * @param asMatrix whether {@linkplain LikeColumns like columns} become one
 */
public record Reading(Rows look, boolean asMatrix) {
  /** The reading of a log, which can split any lines. */
  public static final Reading BY_WORDS = new Reading(new Rows(Syntax.LINES, 0, 0), false);

  /**
   * Returns the readings that may suit a text with this look. Only a trial can tell the best. The
   * first is the usual one.
   */
  public static List<Reading> rivals(Rows look) {
    Reading usual = new Reading(look, false);

    return switch (look.syntax()) {
      case DELIMITED ->
          look.cells() < LikeColumns.MIN_RUN
              ? List.of(usual)
              : List.of(usual, new Reading(look, true));
      case FIGURES -> List.of(usual, new Reading(look, true));
      case FIXED -> List.of(usual, BY_WORDS, new Reading(BY_WORDS.look, true));
      case STANZAS -> List.of(usual, BY_WORDS);
      default -> List.of(usual);
    };
  }
}
