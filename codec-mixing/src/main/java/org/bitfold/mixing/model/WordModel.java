package org.bitfold.mixing.model;

import org.bitfold.internal.entropy.GoldenRatio;

/**
 * The letters of the current word in lower case, however many they are. So {@code Compres} at the
 * start of a line learns from {@code compres} after a space. Between words, the last byte stands
 * in.
 */
final class WordModel implements Model {
  private static final int LOWER_CASE = 0x20;

  /** In UTF-8, the letters of other scripts are made of bytes from this on. */
  private static final int NON_ASCII = 0x80;

  private final boolean withPrevious;
  private long word;
  private long previousWord;

  /** If {@code withPrevious}, the word before counts too, whatever lies between the two. */
  WordModel(boolean withPrevious) {
    this.withPrevious = withPrevious;
  }

  @Override
  public long context(Past past) {
    int last = past.last();
    int letter = last < NON_ASCII ? last | LOWER_CASE : last;
    if (letter >= NON_ASCII || (letter >= 'a' && letter <= 'z')) {
      word = (word + letter) * GoldenRatio.FRACTION_64;
    } else if (word != 0) {
      previousWord = word;
      word = 0;
    }
    return (word != 0 ? word : last)
        + (withPrevious ? Long.rotateLeft(previousWord, Integer.SIZE) : 0);
  }
}
