package org.bitfold.internal.records.split;

/** A front end that can also split a text that is one value of another front end. */
interface InnerFrontEnd extends FrontEnd {
  /**
   * Adds the values of a range to the current record, until the skeleton is full. Returns where the
   * last literal starts, which it leaves to the caller.
   *
   * @param literal where the first literal starts, which may be before the range
   */
  int splitWithin(int literal, int from, int to);
}
