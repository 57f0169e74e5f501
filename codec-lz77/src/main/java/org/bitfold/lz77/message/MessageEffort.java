package org.bitfold.lz77.message;

/**
 * How hard the parser searches for matches.
 *
 * @param depth how many earlier positions of the message it tries for a match
 * @param lazyBelow after a match shorter than this, it also tries the next position
 * @param remembered how many positions at the end of a match are added to the hash chains
 */
record MessageEffort(int depth, int lazyBelow, int remembered) {
  static final int MAX = 5;
  private static final int MIN_WITHOUT_DICTIONARY = 3;

  private static final MessageEffort[] STEPS = {
    new MessageEffort(1, 0, 2),
    new MessageEffort(2, 16, 8),
    new MessageEffort(4, 16, 16),
    new MessageEffort(16, 64, 256),
    new MessageEffort(64, 256, 1024)
  };

  /**
   * Returns the effort for a step from 1 to {@link #MAX}. Without a dictionary every match must
   * come from the message, and most time goes into its code tables, so it starts at the third.
   */
  static MessageEffort of(int step, MessageDictionary dictionary) {
    return STEPS[Math.max(step, dictionary.size > 0 ? 1 : MIN_WITHOUT_DICTIONARY) - 1];
  }
}
