package org.bitfold.internal.records.sift;

import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.read.Shape;
import org.bitfold.internal.records.read.ShortText;
import org.jspecify.annotations.Nullable;

/**
 * Runs a needle through each text of a {@link Shape}, piece by piece, without printing it. A text
 * is left as soon as its remaining pieces are too short to help. For an address, that is nearly
 * always after the first number.
 */
final class ShapeWalk {
  private final Automaton needle;
  private final byte[] heap;
  private final Longs literals;
  private final Longs[] columns;

  /** By column: the states after it from which a wanted one may still be reached. */
  private final long[] useful;

  private ShapeWalk(Automaton needle, byte[] heap, Shape shape) {
    this.needle = needle;
    this.heap = heap;
    literals = shape.literals();
    columns = shape.columns().toArray(new Longs[0]);
    useful = new long[columns.length];
  }

  /** Returns null if the pieces are long, since printing and scanning those is faster. */
  static @Nullable ShapeWalk of(Automaton needle, byte[] heap, Shape shape, long wanted) {
    ShapeWalk walk = new ShapeWalk(needle, heap, shape);
    long states = wanted | needle.found;
    for (int i = shape.columns().size() - 1; i >= 0; i--) {
      long literal = shape.literals().get(i + 1);
      int longest = ShortText.boundOnLengths(shape.columns().get(i));
      if (longest < 0 || (!ShortText.is(literal) && i < shape.columns().size() - 1)) {
        return null;
      }
      boolean mayBeginLater = (needle.after(Automaton.START, heap, literal) & states) != 0;
      walk.useful[i] = needle.before(states, heap, literal) | (mayBeginLater ? Automaton.START : 0);
      states = walk.useful[i];
      // Each byte of a value may take a match one state further.
      for (int bytes = 0; bytes < longest; bytes++) {
        states |= states >>> 1;
      }
    }
    return walk;
  }

  /** Returns states in which a text ends, and among them all wanted ones in which any does. */
  long statesAfter(long entering) {
    long start = needle.after(entering, heap, literals.get(0));
    long reached = 0;
    for (int row = 0; row < columns[0].count(); row++) {
      long states = needle.after(start, heap, columns[0].get(row)) & useful[0];
      for (int i = 1; i < columns.length && states != 0; i++) {
        states = needle.after(states, heap, literals.get(i));
        states = needle.after(states, heap, columns[i].get(row)) & useful[i];
      }
      reached |= states;
    }
    return needle.after(reached, heap, literals.get(columns.length));
  }
}
