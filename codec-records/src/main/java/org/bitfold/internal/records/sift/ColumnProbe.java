package org.bitfold.internal.records.sift;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.read.Numerals;
import org.bitfold.internal.records.read.Probe;
import org.bitfold.internal.records.read.Shape;

/**
 * Answers a {@link Crossings.Question}: which of the wanted states do the column's values reach?
 */
final class ColumnProbe implements Probe {
  /** With more stretches than this, looking for each is slower than running over all texts. */
  private static final int MAX_STRETCHES = 6;

  /** Numbers would have to be printed too, so testing them pays for longer. */
  private static final int MAX_STRETCHES_OF_NUMBERS = 16;

  private final Automaton needle;
  private final byte[] heap;
  private final long[] reach;

  /** What follows each further text in its value, the nearest first. */
  private final Deque<Long> suffixes = new ArrayDeque<>();

  // These three describe the texts within all wraps so far.
  private long entering;
  private long wanted;
  private List<Stretch> stretches;

  private long reached;

  ColumnProbe(Automaton needle, byte[] heap, long[] reach, Crossings.Question question) {
    this.needle = needle;
    this.heap = heap;
    this.reach = reach;
    entering = question.entering() | Automaton.START;
    wanted = question.wanted();
    stretches = Stretch.all(entering, reach, wanted);
  }

  long answer() {
    return reached;
  }

  @Override
  public void accept(Longs texts) {
    int shortest = Stretch.shortest(stretches);
    long states = 0;
    for (int i = 0; i < texts.count() && (states & wanted) != wanted; i++) {
      long text = texts.get(i);
      if (Automaton.length(text) >= shortest) {
        states |= needle.after(entering, heap, text);
      }
    }
    note(states);
  }

  @Override
  public boolean accept(Shape texts) {
    ShapeWalk walk = ShapeWalk.of(needle, heap, texts, wanted);
    if (walk != null) {
      note(walk.statesAfter(entering));
    }
    return walk != null;
  }

  @Override
  public void wrap(long prefix, long suffix) {
    entering = needle.after(entering, heap, prefix);
    wanted = needle.before(wanted, heap, suffix);
    suffixes.push(suffix);
    // A match that ends in the prefix, or begins in the suffix, needs nothing of the texts.
    note(entering & needle.found);
    entering &= ~needle.found;
    stretches = Stretch.all(entering, reach, wanted);
  }

  @Override
  public boolean mayLieIn(int from, int to) {
    return stretches.size() > MAX_STRETCHES
        || needle.stretches(stretches).findEnd(heap, from, to) >= 0;
  }

  @Override
  public Longs select(Numerals numerals, Longs numbers) {
    return stretches.size() > MAX_STRETCHES_OF_NUMBERS
        ? numbers
        : new NumberSieve(needle, heap, numbers).select(numerals, stretches);
  }

  private void note(long states) {
    long after = states | Automaton.START;
    for (long suffix : suffixes) {
      after = needle.after(after, heap, suffix);
    }
    reached |= after;
  }
}
