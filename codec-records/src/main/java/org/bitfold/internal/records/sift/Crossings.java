package org.bitfold.internal.records.sift;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.bitfold.internal.records.read.Templates;

/**
 * The ways in which a needle could lie across the literals and columns of a frame. It runs the
 * needle's automaton through each template, and lets a column stand for all values that it may
 * have. That is at first all that its sketch allows, and after a probe only what was found.
 *
 * <p>Take the template {@code user=_ took _ ms}, with digits in both columns. The needle {@code
 * r=42 t} can only be met if the first column has the value {@code 42}, so only that is read.
 */
final class Crossings {
  /**
   * What a column must be asked.
   *
   * @param entering the states in which its values can be entered
   * @param wanted the states after them from which the needle can still be completed
   * @param shortest the fewest bytes of the needle that a useful value would supply
   */
  record Question(int column, long entering, long wanted, int shortest) {}

  private final Automaton needle;
  private final byte[] heap;
  private final Templates templates;

  /** Gives {@link Automaton#reach} for a column. */
  private final IntFunction<long[]> reach;

  /** By column: the states that a probe has found after its values, or 0 before the probe. */
  private final long[] answers;

  /** By step: the states after its literal. */
  private final long[] entering;

  Crossings(Automaton needle, byte[] heap, Templates templates, IntFunction<long[]> reach) {
    this.needle = needle;
    this.heap = heap;
    this.templates = templates;
    this.reach = reach;
    answers = new long[templates.columnCount()];
    entering = new long[templates.literals().count()];
  }

  void answer(int column, long states) {
    answers[column] = states | Automaton.START;
  }

  /** Returns whether no further answer can rule the needle out. */
  boolean isBeyondRulingOut() {
    return runForwards(Automaton.START);
  }

  /** Returns whether the answers so far leave no way for the needle. */
  boolean isRuledOut() {
    return !runForwards(-1L);
  }

  /** Returns whether the needle is found, if an unread column can lead only to {@code assumed}. */
  private boolean runForwards(long assumed) {
    long ever = 0;
    // A match may go on in the next record, so this repeats until nothing new can pass between two.
    for (long between = Automaton.START, known = 0; between != known; ) {
      known = between;
      for (Templates.Use use : templates.used()) {
        long states = use.follows() ? known : Automaton.START;
        for (int step = use.firstStep(); ; step++) {
          states = needle.after(states, heap, templates.literals().get(step));
          ever |= states;
          states &= ~needle.found;
          entering[step] = states;
          int column = columnAt(step);
          if (column < 0) {
            break;
          }
          states = through(column, states) & (answers[column] == 0 ? assumed : answers[column]);
        }
        between |= use.isFollowed() ? states : 0;
      }
    }
    return (ever & needle.found) != 0;
  }

  private long through(int column, long states) {
    long[] own = reach.apply(column);
    long reached = 0;
    for (long left = states; left != 0; left &= left - 1) {
      reached |= own[Long.numberOfTrailingZeros(left)];
    }
    return reached;
  }

  /** Returns the open questions, once {@link #isRuledOut} has returned false. */
  List<Question> questions() {
    long[] entered = new long[answers.length];
    long[] wantedAfter = new long[answers.length];
    for (long between = needle.found, known = 0; between != known; ) {
      known = between;
      for (Templates.Use use : templates.used()) {
        long wanted = use.isFollowed() ? known : needle.found;
        for (int step = lastStep(use); step >= use.firstStep(); step--) {
          int column = columnAt(step);
          if (column >= 0) {
            long possible = answers[column] == 0 ? wanted : wanted & answers[column];
            long useful = leadingTo(possible, column, entering[step]);
            entered[column] |= useful;
            wantedAfter[column] |= useful == 0 ? 0 : possible;
            wanted = useful;
          }
          wanted = needle.before(wanted, heap, templates.literals().get(step));
        }
        between |= use.follows() ? wanted : 0;
      }
    }
    List<Question> questions = new ArrayList<>();
    for (int column = 0; column < answers.length; column++) {
      if (answers[column] == 0 && entered[column] != 0) {
        int shortest =
            Stretch.shortest(
                Stretch.all(entered[column], reach.apply(column), wantedAfter[column]));
        questions.add(new Question(column, entered[column], wantedAfter[column], shortest));
      }
    }
    return questions;
  }

  /** Returns those of some states from which a column can lead to a wanted one. */
  private long leadingTo(long wanted, int column, long states) {
    long[] own = reach.apply(column);
    long useful = 0;
    for (long left = states; left != 0; left &= left - 1) {
      useful |= (own[Long.numberOfTrailingZeros(left)] & wanted) == 0 ? 0 : Long.lowestOneBit(left);
    }
    return useful;
  }

  private int lastStep(Templates.Use use) {
    int step = use.firstStep();
    while (columnAt(step) >= 0) {
      step++;
    }
    return step;
  }

  /** Returns the column after a step's literal, counted from 0, or -1. */
  private int columnAt(int step) {
    return (int) templates.columns().get(step) - 1;
  }
}
