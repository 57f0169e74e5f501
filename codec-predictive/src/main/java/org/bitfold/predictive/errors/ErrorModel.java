package org.bitfold.predictive.errors;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.internal.entropy.BitCoder;
import org.bitfold.internal.entropy.Zigzag;
import org.bitfold.predictive.predict.Plane;

/**
 * Codes errors one at a time with the range coder. The context is the size of the errors nearby,
 * and the distance from the prediction to the nearest integer. The same calls serve the decoder.
 *
 * <p>A folded error is split into a high part, which is coded in unary, and low bits. The first low
 * bit is modelled, and the others are taken to be random. All constants here are part of the
 * format.
 */
public final class ErrorModel {
  /** The sizes of errors are in units of 1/8, since in smooth areas they are below 1. */
  private static final int UNIT = 8;

  /** A level is this many times a weighted mean of sizes. */
  private static final int LEVEL_SCALE = 16;

  /** Added to a level before its logarithm is taken, so that level 0 has context 0. */
  private static final int LEVEL_BIAS = 16;

  private static final int LEVEL_BIAS_OCTAVES = 4;

  /** The context rises by 2^2 each time that the level doubles. */
  private static final int STEP_BITS = 2;

  private static final int STEPS = 1 << STEP_BITS;

  /** Past this context, an error has one more low bit for each octave. */
  private static final int LOW_BITS_FROM = 14;

  /** The contexts that have counters. Higher ones share those of the last octave. */
  private static final int LEVELS = 48;

  /** The number of classes for the distance from the prediction to the nearest integer. */
  private static final int FRACTIONS = 4;

  /** The high part is counted in unary up to here; past it, the error follows as 32 plain bits. */
  private static final int MAX_HIGH = 48;

  /** The first low bit has a counter for each high part from 0 to this, which larger ones share. */
  private static final int LAST_LOW_NODE = 3;

  private static final int NODES = MAX_HIGH + LAST_LOW_NODE + 1;
  private static final int EVEN = BitCoder.CERTAIN / 2;

  private static final int COUNTERS = LEVELS * FRACTIONS * NODES;

  public static final int MEMORY = Integer.BYTES * COUNTERS;

  // A counter:
  //
  //   bits 31..10                 9..0
  //        probability of a 1     number of bits seen, up to MAX_SEEN
  //
  // The range coder takes the top 16 bits of the probability.
  private static final int SEEN_BITS = 10;
  private static final int SEEN_MASK = (1 << SEEN_BITS) - 1;
  private static final int FINE_BITS = Integer.SIZE - SEEN_BITS - 16;
  private static final int NEW_COUNTER = 1 << (Integer.SIZE - 1);

  /** A counter moves 1 / (seen + this) of the way to each bit. */
  private static final int FIRST_DIVISOR = 3;

  /** The count stops here, so that a counter keeps adapting. */
  private static final int MAX_SEEN = 255;

  // Each running mean forgets 2^-shift of itself at each sample, and is 2^shift times the mean.
  private static final int QUICK_SHIFT = 4;
  private static final int SLOW_SHIFT = 7;

  private final int[] counters = new int[COUNTERS];

  private final int[] sizes;
  private final int count;
  private int width;
  private long quickMean;
  private long slowMean;
  private long level;

  /**
   * Creates the model for some frames. The array is for the sizes of errors, and holds {@code
   * count} zeros.
   */
  public ErrorModel(int[] sizes, int count) {
    this.sizes = sizes;
    this.count = count;
    Arrays.fill(counters, NEW_COUNTER);
  }

  public void startPlane(Plane plane) {
    width = plane.width();
    quickMean = 0;
    slowMean = 0;
  }

  /** Returns how large the error of the last sample coded was expected to be. */
  public double noise() {
    return level / ((double) LEVEL_SCALE * UNIT);
  }

  /** Writes a sample, or reads one in its place, and returns it. */
  public int code(BitCoder coder, int index, int sample, double prediction) throws IOException {
    level = level(index);
    int octave = Long.SIZE - 1 - Long.numberOfLeadingZeros(level + LEVEL_BIAS);
    // The two bits after the leading 1 say which quarter of the octave the level is in.
    int context =
        STEPS * (octave - LEVEL_BIAS_OCTAVES)
            + (int) (((level + LEVEL_BIAS) >>> (octave - STEP_BITS)) & (STEPS - 1));
    int lowBits = Math.min(Integer.SIZE - 1, Math.max(0, context - LOW_BITS_FROM) >> STEP_BITS);
    int nearest = (int) Math.floor(prediction + 0.5);
    // Errors are mirrored so that the likelier side always comes first.
    int side = prediction > nearest ? -1 : 1;
    int fraction =
        lowBits > 0
            ? 0
            : (int) Math.min(FRACTIONS - 1, Math.abs(prediction - nearest) * 2 * FRACTIONS);
    int row =
        NODES
            * (FRACTIONS * Math.min(context, LEVELS - STEPS + (context & (STEPS - 1))) + fraction);
    int coded =
        nearest
            + side
                * Zigzag.unfold(
                    codeFolded(coder, Zigzag.fold(side * (sample - nearest)), row, lowBits));
    int size = (int) (UNIT * Math.abs(coded - prediction));
    sizes[index] = size;
    quickMean += size - (quickMean >> QUICK_SHIFT);
    slowMean += size - (slowMean >> SLOW_SHIFT);
    return coded;
  }

  /**
   * Returns {@link #LEVEL_SCALE} times a weighted mean of the sizes around a sample. From the index
   * on, {@link #sizes} still has those of the previous plane.
   */
  private long level(int index) {
    if (width == 0) {
      return (quickMean + (slowMean >> (SLOW_SHIFT - QUICK_SHIFT))) >> 1;
    }
    if (index < 2 * width + 2) {
      return quickMean;
    }
    int[] sizes = this.sizes;
    int up = index - width;
    long near = (long) sizes[index - 1] + sizes[up];
    long middle = (long) sizes[up - 1] + sizes[up + 1] + sizes[index - 2] + sizes[up - width];
    long far =
        (long) sizes[up - 2]
            + sizes[Math.min(index - 1, up + 2)]
            + sizes[up - width - 1]
            + sizes[up - width + 1];
    long before =
        2L * sizes[index]
            + sizes[Math.min(count - 1, index + 1)]
            + sizes[Math.min(count - 1, index + width)];
    // The weights add up to 20 + 20 + 12 + 4 + 8 = 64, which is four times LEVEL_SCALE.
    return (10 * near + 5 * middle + 3 * far + before + (quickMean >> 1)) >> 2;
  }

  private int codeFolded(BitCoder coder, int folded, int row, int lowBits) throws IOException {
    int high = 0;
    while (high < MAX_HIGH && codeBit(coder, folded >>> lowBits == high ? 0 : 1, row + high) == 1) {
      high++;
    }
    int coded = high;
    int place = high == MAX_HIGH ? Integer.SIZE : lowBits;
    if (high < MAX_HIGH && place > 0) {
      coded =
          coded << 1
              | codeBit(
                  coder, folded >>> --place & 1, row + MAX_HIGH + Math.min(LAST_LOW_NODE, high));
    }
    while (place > 0) {
      coded = coded << 1 | coder.code(folded >>> --place & 1, EVEN);
    }
    return coded;
  }

  private int codeBit(BitCoder coder, int bit, int node) throws IOException {
    int seen = counters[node] & SEEN_MASK;
    int share = counters[node] >>> SEEN_BITS;
    // Setting the lowest bit keeps the probability above 0.
    int coded = coder.code(bit, share >> FINE_BITS | 1);
    // The shift gives the highest probability for a 1, and 0 for a 0.
    share += ((-coded >>> SEEN_BITS) - share) / (seen + FIRST_DIVISOR);
    counters[node] = share << SEEN_BITS | Math.min(MAX_SEEN, seen + 1);
    return coded;
  }
}
