package org.bitfold.codec;

/** What a {@link BlockScanner} found out about a block. It crosses threads, so it is immutable. */
public interface Hint {
  /** Returns what was recognised, or why nothing was, for verbose output. */
  String description();

  /** Returns whether the block holds data that the codec is made for. */
  default boolean recognised() {
    return true;
  }
}
