package org.bitfold.predictive.errors;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.internal.entropy.BitCoder;
import org.bitfold.predictive.predict.Plane;
import org.bitfold.predictive.predict.Zigzag;

/**
 * Codes errors on the range coder, one at a time, by how large their neighbours were and by how
 * near the prediction lay to a whole number. The same calls serve the decoder.
 */
public final class ErrorModel {
  /** Sizes of errors are kept in these parts of 1, since those of calm places are under 1. */
  private static final int UNIT = 8;

  private static final int LEVELS = 48;
  private static final int FRACTIONS = 4;

  /** The high part is counted in unary up to here; past it, the error follows as 32 plain bits. */
  private static final int MAX_HIGH = 48;

  private static final int NODES = MAX_HIGH + 4;
  private static final int EVEN = BitCoder.CERTAIN / 2;

  private static final int COUNTERS = LEVELS * FRACTIONS * NODES;

  public static final int MEMORY = Integer.BYTES * COUNTERS;

  /** A probability in the top 22 bits, above the number of bits seen. */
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
    Arrays.fill(counters, 1 << 31);
  }

  public void startPlane(Plane plane) {
    width = plane.width();
    quickMean = 0;
    slowMean = 0;
  }

  /** Returns how large the error of the last sample coded was expected to be. */
  public double noise() {
    return level / (16.0 * UNIT);
  }

  /** Writes a sample, or reads one in its place, and returns it. */
  public int code(BitCoder coder, int index, int sample, double prediction) throws IOException {
    level = level(index);
    int octave = 63 - Long.numberOfLeadingZeros(level + 16);
    int context = 4 * (octave - 4) + (int) (((level + 16) >>> (octave - 2)) & 3);
    int lowBits = Math.min(31, Math.max(0, context - 14) >> 2);
    int nearest = (int) Math.floor(prediction + 0.5);
    // Errors are mirrored so that the likelier side always comes first.
    int side = prediction > nearest ? -1 : 1;
    int fraction =
        lowBits > 0
            ? 0
            : (int) Math.min(FRACTIONS - 1, Math.abs(prediction - nearest) * 2 * FRACTIONS);
    int row = NODES * (FRACTIONS * Math.min(context, LEVELS - 4 + (context & 3)) + fraction);
    int coded =
        nearest
            + side
                * Zigzag.unfold(
                    codeFolded(coder, Zigzag.fold(side * (sample - nearest)), row, lowBits));
    int size = (int) (UNIT * Math.abs(coded - prediction));
    sizes[index] = size;
    quickMean += size - (quickMean >> 4);
    slowMean += size - (slowMean >> 7);
    return coded;
  }

  /** Returns 16 times a weighted mean of sizes. From the index on, they are the last plane's. */
  private long level(int index) {
    if (width == 0) {
      return (quickMean + (slowMean >> 3)) >> 1;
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
          coded << 1 | codeBit(coder, folded >>> --place & 1, row + MAX_HIGH + Math.min(3, high));
    }
    while (place > 0) {
      coded = coded << 1 | coder.code(folded >>> --place & 1, EVEN);
    }
    return coded;
  }

  private int codeBit(BitCoder coder, int bit, int node) throws IOException {
    int seen = counters[node] & 0x3FF;
    int share = counters[node] >>> 10;
    int coded = coder.code(bit, share >> 6 | 1);
    share += ((-coded >>> 10) - share) / (seen + 3);
    counters[node] = share << 10 | Math.min(255, seen + 1);
    return coded;
  }
}
