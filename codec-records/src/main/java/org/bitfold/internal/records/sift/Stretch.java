package org.bitfold.internal.records.sift;

/**
 * The bytes of a needle that one value would have to supply. If the needle begins before the value,
 * the value must start with them, and if it goes on after the value, the value must end with them.
 */
record Stretch(int from, int to) {
  int length() {
    return to - from;
  }

  boolean startsTheValue() {
    return from > 0;
  }

  boolean endsTheValue(Automaton needle) {
    return to < needle.length();
  }
}
