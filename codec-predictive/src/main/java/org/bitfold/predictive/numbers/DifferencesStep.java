package org.bitfold.predictive.numbers;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.codec.Source;

/**
 * Subtracts from each value the one a lag before it. The first values have none, and are a column
 * of their own. With a lag of 1, the values 100, 130, 160, 190 become 100 and then 30, 30, 30.
 */
final class DifferencesStep {
  /**
   * A lag is a candidate period if the column's last values, this many, also occur that far back.
   */
  private static final int COMPARED = 4;

  /** The most candidates that are checked, which bounds the time. */
  private static final int MAX_TRIES = 16;

  // A candidate is checked at this many places, and must hold at seven in eight.
  private static final int PLACES = 64;
  private static final int MIN_EQUAL = PLACES * 7 / 8;

  private DifferencesStep() {}

  /** Writes the step, and leaves the first values and then the differences to be written. */
  static void write(Column column, int lag, ColumnWriter writer) throws IOException {
    writer.begin(Step.DIFFERENCES).writeVarint(lag);
    take(column, lag);
  }

  static void take(Column column, int lag) {
    long[] values = column.values();
    for (int at = column.to() - 1; at >= column.from() + lag; at--) {
      values[at] -= values[at - lag];
    }
  }

  static void read(Source in, Column column, ColumnReader reader) throws IOException {
    int lag = in.readVarint("the lag", 1, column.count() - 1);
    reader.read(in, column.first(lag));
    reader.read(in, column.after(lag));
    long[] values = column.values();
    for (int at = column.from() + lag; at < column.to(); at++) {
      values[at] += values[at - lag];
    }
  }

  /** Returns a distance at which nearly the whole column repeats itself, as a tone does, or 0. */
  static int period(Column column) {

    int probe = column.to() - COMPARED;
    long[] values = column.values();
    int tries = 0;
    for (int lag = COMPARED; lag <= column.count() / 2 && tries < MAX_TRIES; lag++) {
      if (values[probe - lag] == values[probe]
          && Arrays.equals(
              values, probe - lag, probe - lag + COMPARED, values, probe, column.to())) {
        if (mostlyRepeats(column, lag)) {
          return lag;
        }
        tries++;
      }
    }
    return 0;
  }

  private static boolean mostlyRepeats(Column column, int lag) {

    int equal = 0;
    for (int i = 0; i < PLACES; i++) {
      int index = lag + (column.count() - lag) * i / PLACES;
      equal += column.get(index) == column.get(index - lag) ? 1 : 0;
    }
    return equal >= MIN_EQUAL;
  }
}
