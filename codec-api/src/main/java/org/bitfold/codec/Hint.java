package org.bitfold.codec;

/**
 * What a {@link BlockScanner} found out about a block. A hint is passed to another thread, so it
 * must be immutable.
 */
public interface Hint {
  /** Returns one line for verbose output that says which format was detected, or why none was. */
  String description();

  /** Returns whether the block holds data that the codec is made for. */
  default boolean recognised() {
    return true;
  }
}
