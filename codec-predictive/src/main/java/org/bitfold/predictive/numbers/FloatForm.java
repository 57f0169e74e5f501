package org.bitfold.predictive.numbers;

import java.io.IOException;

/** A way to turn floats into whole numbers that rise and fall as the floats do. */
interface FloatForm {
  long whole(long bits);

  /**
   * Returns the extra bits per value that are needed to restore floats from their whole numbers.
   */
  double restCost(Column sample, Costs costs);

  /**
   * Writes the step, and leaves the whole numbers in the column. They are to be written next, and
   * then the column that is returned.
   */
  Column write(Column column, ColumnWriter writer) throws IOException;
}
