package example.guess;

import java.util.Arrays;

/** Guesses that the last two bytes will be followed by the same byte as last time. */
final class Guesser {
  /** The number of values that {@link #context} can take. */
  static final int CONTEXTS = 1 << 8;

  private static final int PAIRS = 1 << 16;

  static final int MEMORY = 2 * PAIRS;

  // For each pair of bytes: what followed it last, and a bit for each of its last eight guesses.
  private final byte[] followers = new byte[PAIRS];
  private final byte[] outcomes = new byte[PAIRS];

  private int lastPair;

  void reset() {
    Arrays.fill(followers, (byte) 0);
    Arrays.fill(outcomes, (byte) 0);
    lastPair = 0;
  }

  int guess() {
    return followers[lastPair] & 0xFF;
  }

  /** Returns which earlier guesses after this pair were right. That tells how good this one is. */
  int context() {
    return outcomes[lastPair] & 0xFF;
  }

  void learn(int value) {
    outcomes[lastPair] = (byte) (2 * context() + (value == guess() ? 1 : 0));
    followers[lastPair] = (byte) value;
    lastPair = (256 * lastPair + value) % PAIRS;
  }
}
