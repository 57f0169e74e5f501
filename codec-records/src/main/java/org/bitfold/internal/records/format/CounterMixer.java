package org.bitfold.internal.records.format;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.internal.entropy.BitCoder;
import org.bitfold.internal.entropy.GoldenRatio;

/**
 * Codes one bit by logistic mixing. Each context has a counter that predicts the bit. Their
 * predictions are added as log-odds, with weights that learn which counter to trust.
 *
 * <p>A counter is one int. Its check holds further bits of the hash, to detect a collision.
 *
 * <pre>
 *  31   24 23                 8 7          0
 * | check | probability of a 1 | times seen |
 * </pre>
 */
final class CounterMixer {
  /** Each kind of decision that {@link NumberModel} makes has its own set of weights. */
  static final int STAGES = 4;

  /** One input for each context, and one that has no context. */
  static final int MAX_INPUTS = Context.MAX_COUNT + 1;

  // The fields of a counter. MAX_SEEN is also the mask of its field.
  private static final int MAX_SEEN = 255;
  private static final int PROBABILITY_SHIFT = 8;
  private static final int PROBABILITY_BITS = 16;
  private static final int PROBABILITY_MASK = (1 << PROBABILITY_BITS) - 1;
  private static final int CHECK_SHIFT = PROBABILITY_SHIFT + PROBABILITY_BITS;
  private static final int CHECK_BITS = Integer.SIZE - CHECK_SHIFT;
  private static final int CHECK_MASK = -1 << CHECK_SHIFT;

  /** A new counter: never seen, with a probability of one half. */
  private static final int UNSEEN = 1 << (PROBABILITY_BITS - 1) << PROBABILITY_SHIFT;

  /** Counters seen 0, 1, 2 to 3, 4 to 7, 8 to 15 and more times have weights of their own. */
  private static final int TRUST_LEVELS = 6;

  /** The input of a counter that was never seen. It is not 0, so that its weight can learn. */
  private static final int UNSEEN_INPUT = 128;

  /** Log-odds are fixed-point numbers, in which this stands for 1. */
  private static final int LOG_ONE = 256;

  /** Mixed log-odds are clamped to this magnitude. */
  private static final int MAX_LOG = 12 * LOG_ONE - 1;

  // Weights are fixed-point numbers with this many bits of fraction.
  private static final int WEIGHT_SHIFT = 16;
  private static final int WEIGHT_ONE = 1 << WEIGHT_SHIFT;
  private static final int MAX_WEIGHT = 64 * WEIGHT_ONE;

  /** A weight moves by its input times the error, shifted down by this. */
  private static final int RATE_SHIFT = 14;

  // The top ODDS_BITS bits of a counter's probability are the index into LOG_ODDS.
  private static final int ODDS_BITS = 12;
  private static final int ODDS_SHIFT = CHECK_SHIFT - ODDS_BITS;
  private static final int ODDS_MASK = (1 << ODDS_BITS) - 1;

  /** The entries of {@link #SHARE} have this many bits of fraction. */
  private static final int SHARE_SHIFT = 15;

  private static final short[] LOG_ODDS = new short[1 << ODDS_BITS];

  /** The inverse of {@link #LOG_ODDS}, indexed by log-odds plus {@link #MAX_LOG}. */
  private static final char[] PROBABILITY = new char[2 * MAX_LOG + 1];

  /** By times seen: the share of its error by which a counter moves. */
  private static final int[] SHARE = new int[MAX_SEEN + 1];

  static {
    for (int i = 0; i < LOG_ODDS.length; i++) {
      LOG_ODDS[i] = (short) Math.round(LOG_ONE * StrictMath.log((i + 0.5) / (ODDS_MASK + 0.5 - i)));
    }
    for (int i = 0; i < PROBABILITY.length; i++) {
      long rounded =
          Math.round(BitCoder.CERTAIN / (1 + StrictMath.exp((MAX_LOG - i) / (double) LOG_ONE)));
      PROBABILITY[i] = (char) Math.max(1, Math.min(BitCoder.CERTAIN - 1, rounded));
    }
    for (int seen = 0; seen <= MAX_SEEN; seen++) {
      SHARE[seen] = (2 << SHARE_SHIFT) / (2 * seen + 3);
    }
  }

  private final int[] weights = new int[STAGES * MAX_INPUTS * TRUST_LEVELS];
  private final int[] slots = new int[MAX_INPUTS];
  private final int[] inputs = new int[MAX_INPUTS];
  private final int[] chosen = new int[MAX_INPUTS];
  private final int[] counters;
  private int slotShift;
  private int inputCount;

  CounterMixer(int maxCounterBits) {
    counters = new int[1 << maxCounterBits];
  }

  int capacity() {
    return counters.length;
  }

  void reset(int counterBits, int inputCount) {
    Arrays.fill(counters, 0, 1 << counterBits, UNSEEN);
    for (int i = 0; i < weights.length; i++) {
      weights[i] = i % TRUST_LEVELS == 0 ? 0 : WEIGHT_ONE / inputCount;
    }
    slotShift = Long.SIZE - counterBits;
    this.inputCount = inputCount;
  }

  /** Picks, for each context, its counter for one decision. */
  void select(long[] contexts, long decision) {
    for (int i = 0; i < inputCount; i++) {
      long hash = (contexts[i] + decision) * GoldenRatio.FRACTION_64;
      // The hash, from its top bit down:  | slot | check | unused |
      int slot = (int) (hash >>> slotShift);
      int check = (int) (hash >>> (slotShift - CHECK_BITS)) << CHECK_SHIFT;
      if ((counters[slot] & CHECK_MASK) != check) {
        counters[slot] = check | UNSEEN;
      }
      slots[i] = slot;
    }
  }

  int code(BitCoder coder, int bit, int stage) throws IOException {
    long sum = 0;
    for (int i = 0; i < inputCount; i++) {
      int counter = counters[slots[i]];
      int seen = counter & MAX_SEEN;
      inputs[i] = seen == 0 ? UNSEEN_INPUT : LOG_ODDS[(counter >>> ODDS_SHIFT) & ODDS_MASK];
      chosen[i] =
          (stage * MAX_INPUTS + i) * TRUST_LEVELS
              + Math.min(TRUST_LEVELS - 1, PayloadLimits.bits(seen));
      sum += (long) inputs[i] * weights[chosen[i]];
    }
    int probability =
        PROBABILITY[(int) Math.max(-MAX_LOG, Math.min(MAX_LOG, sum >> WEIGHT_SHIFT)) + MAX_LOG];
    int actual = coder.code(bit, probability);
    int error = actual * BitCoder.CERTAIN - probability;
    for (int i = 0; i < inputCount; i++) {
      int weight =
          weights[chosen[i]] + ((inputs[i] * error + (1 << (RATE_SHIFT - 1))) >> RATE_SHIFT);
      weights[chosen[i]] = Math.max(-MAX_WEIGHT, Math.min(MAX_WEIGHT, weight));
    }
    count(actual);
    return actual;
  }

  /** Moves the selected counters towards a bit: by 2/3 of the way, then 2/5, 2/7 and so on. */
  void count(int bit) {
    for (int i = 0; i < inputCount; i++) {
      int counter = counters[slots[i]];
      int seen = counter & MAX_SEEN;
      int change =
          ((bit * PROBABILITY_MASK - ((counter >>> PROBABILITY_SHIFT) & PROBABILITY_MASK))
                  * SHARE[seen])
              >> SHARE_SHIFT;
      counters[slots[i]] = counter + (change << PROBABILITY_SHIFT) + (seen < MAX_SEEN ? 1 : 0);
    }
  }
}
