package org.bitfold.internal.recognise;

import org.bitfold.codec.Source;
import org.bitfold.codec.Words;

/**
 * Finds the size of the records in an array that has no header.
 *
 * <p>The high bytes of numbers change slowly, or take few values. So a byte equals the one a whole
 * number of records before it more often than it equals the others. In 32-bit integers that rise by
 * 30, over half of the bytes equal the one 4, 8 or 12 back, and few equal the one 5 back.
 */
public final class Strides {
  /** Fewer bytes than this show no pattern. */
  public static final int MIN_LENGTH = 512;

  /** Longer records are not looked for. */
  public static final int MAX_STRIDE = 256;

  // The sample is one run of at most RUN bytes from each of PLACES equal parts.
  private static final int PLACES = 4;
  private static final int RUN = 256;

  /** A stride is looked for only if the bytes hold this many records of that size. */
  private static final int MIN_RECORDS = 8;

  /** How many standard deviations a stride must stand out by. */
  private static final int CERTAINTY = 5;

  /** How many suffice to confirm a stride that was already found in nearby bytes. */
  private static final int CONFIRMATION = 2;

  /**
   * A multiple of the true stride does about as well, so the shortest stride with this share of the
   * best score wins.
   */
  private static final double NEARLY = 0.85;

  /**
   * Bytes are a smooth series if adjacent ones differ by under this share of what distant ones do.
   */
  private static final double SMOOTH = 0.5;

  /**
   * Bytes are sparse, like flags or a few values among zeros, if this share equal a distant byte.
   */
  private static final double SPARSE = 0.45;

  private static final long LOW_BITS = 0x7F7F7F7F7F7F7F7FL;

  private final byte[] bytes;
  private final int first;
  private final int spacing;
  private final int run;
  private final int longest;

  /** Takes at least {@link #MIN_LENGTH} bytes. */
  private Strides(Source sample) {
    bytes = sample.array();
    longest = Math.min(MAX_STRIDE, sample.remaining() / MIN_RECORDS);
    spacing = (sample.remaining() - longest) / PLACES;
    run = Math.min(RUN, spacing) / Long.BYTES * Long.BYTES;
    first = sample.position() + longest + (spacing - run) / 2;
    // A run is whole words and lies within its part, so no load passes the sample's end. The parts
    // start `longest` bytes in, which leaves room to look back that far.
    assert first - longest >= sample.position()
        && first + (PLACES - 1) * spacing + run <= sample.limit();
  }

  /** Returns the stride, or 0 if the bytes do not look like numbers. */
  public static int find(Source bytes) {
    return bytes.remaining() < MIN_LENGTH || Look.isText(bytes) ? 0 : new Strides(bytes).find();
  }

  /** Returns whether the bytes show a stride, in far less time than finding one takes. */
  public static boolean holds(int stride, Source bytes) {
    if (bytes.remaining() < Math.max(MIN_LENGTH, MIN_RECORDS * (stride + 1))
        || Look.isText(bytes)) {
      return false;
    }
    Strides sample = new Strides(bytes);
    if (stride == 1) {
      return sample.isSmooth() || sample.isSparse();
    }
    int inStep = sample.equalBytes(stride);
    int outOfStep = sample.equalBytes(stride - 1);
    return inStep - outOfStep > CONFIRMATION * sample.deviation(outOfStep);
  }

  private int find() {
    int[] equal = new int[longest + 1];
    int total = 0;
    for (int distance = 1; distance <= longest; distance++) {
      equal[distance] = equalBytes(distance);
      total += equal[distance];
    }
    double[] leads = new double[longest + 1];
    double best = 0;
    for (int stride = 2; stride <= longest; stride++) {
      int multiples = longest / stride;
      int inStep = 0;
      for (int distance = stride; distance <= longest; distance += stride) {
        inStep += equal[distance];
      }
      double mean = (double) inStep / multiples;
      double others = (double) (total - inStep) / (longest - multiples);
      leads[stride] = mean - others - CERTAINTY * deviation(mean) / Math.sqrt(multiples);
      best = Math.max(best, leads[stride]);
    }
    for (int stride = 2; stride <= longest && best > 0; stride++) {
      if (leads[stride] >= NEARLY * best) {
        return stride;
      }
    }
    return isSmooth() || isSparse() ? 1 : 0;
  }

  /** Returns the standard deviation of a binomial count with this mean, kept from being 0. */
  private double deviation(double mean) {
    return Math.sqrt(1 + mean * (1 - mean / (PLACES * run)));
  }

  private int equalBytes(int distance) {
    int count = 0;
    for (int place = 0, start = first; place < PLACES; place++, start += spacing) {
      for (int at = start; at < start + run; at += Long.BYTES) {
        count += zeroBytes(Words.getLong(bytes, at) ^ Words.getLong(bytes, at - distance));
      }
    }
    return count;
  }

  /** Counts the bytes of a word that are 0. */
  private static int zeroBytes(long word) {
    // Adding 0x7F to a byte's low seven bits sets its top bit, unless they are all 0.
    return Long.bitCount(~(((word & LOW_BITS) + LOW_BITS) | word | LOW_BITS));
  }

  /** Bytes that are all equal are padding, for which matches are faster. */
  private boolean isSparse() {
    int equal = equalBytes(longest);
    return equal >= SPARSE * PLACES * run && equal < PLACES * run;
  }

  private boolean isSmooth() {
    int near = 0;
    int far = 0;
    for (int place = 0, start = first; place < PLACES; place++, start += spacing) {
      for (int at = start; at < start + run; at++) {
        near += Math.abs((byte) (bytes[at] - bytes[at - 1]));
        far += Math.abs((byte) (bytes[at] - bytes[at - longest]));
      }
    }
    return near < SMOOTH * far;
  }
}
