package org.bitfold.internal.records.format;

import java.io.IOException;
import java.util.List;
import org.bitfold.internal.entropy.BitCoder;
import org.bitfold.internal.entropy.GoldenRatio;
import org.jspecify.annotations.Nullable;

/**
 * Codes a list of numbers bit by bit on the range coder. The same code writes and reads.
 *
 * <p>A value's code is sent as its length in bits, and then its bits below the leading 1. Each of
 * those decisions has a counter in each {@link Context}, and a {@link CounterMixer} weighs them.
 */
public final class NumberModel {
  /** Only this many bits after the leading 1 are modelled. Lower ones are coded as noise. */
  private static final int MODELLED_BITS = 20;

  // The kinds of decision, each a stage of the mixer.
  private static final int IS_NEW = 0;
  private static final int LENGTH = 1;
  private static final int HIGH_BITS = 2;
  private static final int LOW_BITS = 3;

  /** How many bits after the leading 1 belong to the stage {@link #HIGH_BITS}. */
  private static final int HIGH_BIT_COUNT = 3;

  /** A length's decisions are numbered below this, and a code's bits from it on. */
  private static final int LENGTH_DECISIONS = 128;

  /** The bytes allowed for the mixer's weights and other small arrays. */
  private static final int SMALL_ARRAYS = 2048;

  /**
   * How one list is modelled.
   *
   * @param firstSight whether a flag comes first that says "one more than any code so far"
   * @param codeBits the length of the longest code
   */
  public record Setup(
      CodeScale scale, boolean firstSight, int codeBits, int counterBits, List<Context> contexts) {}

  private final long[] hashes = new long[CounterMixer.MAX_INPUTS];
  private final CounterMixer mixer;

  public NumberModel(int maxCounterBits) {
    mixer = new CounterMixer(maxCounterBits);
  }

  public static long memory(int maxCounterBits) {
    return ((long) Integer.BYTES << maxCounterBits) + SMALL_ARRAYS;
  }

  public boolean hasRoomFor(int counterBits) {
    return mixer.capacity() >= 1 << counterBits;
  }

  /** Writes the list's values, or reads them into it. */
  public void code(BitCoder coder, Setup setup, Longs list) throws IOException {
    List<Context> contexts = setup.contexts();
    mixer.reset(setup.counterBits(), contexts.size() + 1);
    long nextNew = 0;
    for (int row = 0; row < list.count(); row++) {
      for (int i = 0; i < contexts.size(); i++) {
        long hash =
            (contexts.get(i).hash(row) * CounterMixer.MAX_INPUTS + i + 1) * GoldenRatio.FRACTION_64;
        hashes[i + 1] = hash ^ (hash >>> Integer.SIZE);
      }
      long code = setup.scale().code(list.get(row));
      if (setup.firstSight() && decide(coder, code == nextNew ? 1 : 0, 0, IS_NEW) == 1) {
        // The counters still learn the value, so that they expect it when its context returns.
        code = nextNew++;
        codeValue(null, code, setup.codeBits());
      } else {
        code = codeValue(coder, code, setup.codeBits());
      }
      list.set(row, setup.scale().value(code));
    }
  }

  private long codeValue(@Nullable BitCoder coder, long code, int codeBits) throws IOException {
    int lengthBits = PayloadLimits.bits(codeBits);
    // The node in the binary tree of lengths: a leading 1, and then the bits decided so far.
    int path = 1;
    for (int bit = lengthBits - 1; bit >= 0; bit--) {
      path = 2 * path + decide(coder, (PayloadLimits.bits(code) >>> bit) & 1, path, LENGTH);
    }
    int length = Math.min(codeBits, path - (1 << lengthBits));
    long value = Math.min(length, 1);
    for (int done = 0; done < length - 1; done++) {
      int bit = (int) (code >>> (length - 2 - done)) & 1;
      if (done < MODELLED_BITS) {
        long decision = value * LENGTH_DECISIONS + length;
        bit = decide(coder, bit, decision, done < HIGH_BIT_COUNT ? HIGH_BITS : LOW_BITS);
      } else if (coder != null) {
        bit = coder.code(bit, BitCoder.CERTAIN / 2);
      }
      value = 2 * value + bit;
    }
    return value;
  }

  private int decide(@Nullable BitCoder coder, int bit, long decision, int stage)
      throws IOException {
    mixer.select(hashes, decision);
    if (coder == null) {
      mixer.count(bit);
      return bit;
    }
    return mixer.code(coder, bit, stage);
  }
}
