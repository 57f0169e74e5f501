package org.bitfold.internal.records.format;

/**
 * An input of a prediction: the value that some list has {@code lag} rows above the current row.
 *
 * @param number the list's number within its frame
 */
public record Operand(Longs list, int number, int lag) {
  /** Returns the value for a row, or {@code outside} if the list has none there. */
  public long at(int row, long outside) {
    int index = row - lag;
    return index >= 0 && index < list.count() ? list.get(index) : outside;
  }
}
