package org.bitfold.internal.records.write;

import org.bitfold.internal.records.format.Longs;

/** A way in which numbers are printed, and which most texts of a column follow. */
interface NumberForm {
  /** What {@link #parse} gives for a text that does not follow the form. */
  long MISFIT = Long.MIN_VALUE;

  /** Fills {@code numbers}, with {@link #MISFIT} where printing would not give the text back. */
  void parse(byte[] bytes, Longs texts, Longs numbers);

  /** Returns whether the numbers are the bits of doubles. */
  default boolean givesDoubles() {
    return false;
  }

  /** Adds the bytes that its texts may have. */
  default void sketch(Sketcher sketcher) {
    sketcher.addAnything();
  }

  /** Says what the texts are, for an explanation. */
  String description();

  /** Writes all that comes before the list of numbers from which {@code texts} are printed. */
  void begin(byte[] bytes, Longs texts, FrameOutput out, Pool pool);
}
