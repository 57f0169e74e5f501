package org.bitfold.internal.records.format;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.internal.entropy.BitCoder;

/**
 * Codes one bit from what several counters expect of it. Their odds are added as logarithms, with
 * weights that learn which counter to trust.
 *
 * <pre>
 * A counter:  | check: 8 bits | probability of a 1: 16 bits | times seen: 8 bits |
 * </pre>
 */
final class Mixer {
  static final int STAGES = 4;
  static final int MAX_INPUTS = Context.MAX_COUNT + 1;

  private static final int MAX_SEEN = 255;
  private static final int UNSEEN = 0x8000 << 8;

  /** Counters seen 0, 1, 2 to 3, 4 to 7, 8 to 15 and more times have weights of their own. */
  private static final int TRUST_LEVELS = 6;

  /** What a counter that was never seen puts in, so that this too can be learned from. */
  private static final int UNSEEN_INPUT = 128;

  /** Logarithms of odds are in 256ths, and lie within this. */
  private static final int MAX_LOG = 12 * 256 - 1;

  private static final int WEIGHT_ONE = 1 << 16;
  private static final int MAX_WEIGHT = 64 * WEIGHT_ONE;

  /** A weight moves by its input times the error, shifted down by this. */
  private static final int RATE_SHIFT = 14;

  private static final short[] LOG_ODDS = new short[4096];
  private static final char[] PROBABILITY = new char[2 * MAX_LOG + 1];
  private static final int[] SHARE = new int[MAX_SEEN + 1];

  static {
    for (int i = 0; i < LOG_ODDS.length; i++) {
      LOG_ODDS[i] = (short) Math.round(256 * StrictMath.log((i + 0.5) / (4095.5 - i)));
    }
    for (int i = 0; i < PROBABILITY.length; i++) {
      long rounded = Math.round(BitCoder.CERTAIN / (1 + StrictMath.exp((MAX_LOG - i) / 256.0)));
      PROBABILITY[i] = (char) Math.max(1, Math.min(BitCoder.CERTAIN - 1, rounded));
    }
    for (int seen = 0; seen <= MAX_SEEN; seen++) {
      SHARE[seen] = (1 << 16) / (2 * seen + 3);
    }
  }

  private final int[] weights = new int[STAGES * MAX_INPUTS * TRUST_LEVELS];
  private final int[] slots = new int[MAX_INPUTS];
  private final int[] inputs = new int[MAX_INPUTS];
  private final int[] chosen = new int[MAX_INPUTS];
  private final int[] counters;
  private int slotShift;
  private int inputCount;

  Mixer(int maxCounterBits) {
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
      long hash = (contexts[i] + decision) * Predictor.SPREAD;
      int slot = (int) (hash >>> slotShift);
      int check = (int) (hash >>> (slotShift - 8)) << 24;
      if ((counters[slot] & 0xFF000000) != check) {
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
      inputs[i] = seen == 0 ? UNSEEN_INPUT : LOG_ODDS[(counter >>> 12) & 0xFFF];
      chosen[i] =
          (stage * MAX_INPUTS + i) * TRUST_LEVELS + Math.min(TRUST_LEVELS - 1, Limits.bits(seen));
      sum += (long) inputs[i] * weights[chosen[i]];
    }
    int probability = PROBABILITY[(int) Math.max(-MAX_LOG, Math.min(MAX_LOG, sum >> 16)) + MAX_LOG];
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
      int change = ((bit * 0xFFFF - ((counter >>> 8) & 0xFFFF)) * SHARE[seen]) >> 15;
      counters[slots[i]] = counter + (change << 8) + (seen < MAX_SEEN ? 1 : 0);
    }
  }
}
