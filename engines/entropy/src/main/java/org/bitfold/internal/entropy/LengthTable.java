package org.bitfold.internal.entropy;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.BitReader;
import org.bitfold.codec.BitWriter;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/**
 * Stores up to 511 code lengths, in about three bits each. A length is given as a step from the
 * previous length that was not 0. These are the items, with the field that is written first on the
 * left:
 *
 * <pre>
 * | 0      |                                   the previous length again
 * | 1 or 2 | flag |                            a step up, or down if the flag is set
 * | 3      | 0    | length, 4 bits |           any length
 * | 3      | 1    | w zeros | 1 | x, w bits |  2^w + x symbols without a code
 * </pre>
 */
public final class LengthTable {
  /** Stands for the previous length before the first. */
  private static final int FIRST_GUESS = 8;

  private static final int STEP_BITS = 2;
  private static final int ESCAPE = (1 << STEP_BITS) - 1;
  private static final int FLAG = 1 << STEP_BITS;
  private static final int STEP_AND_FLAG_BITS = STEP_BITS + 1;
  private static final int LENGTH_BITS = 4;

  /** The largest w, which allows a run of 511. */
  private static final int MAX_RUN_WIDTH = 8;

  private LengthTable() {}

  public static void write(int[] lengths, Sink out) throws IOException {
    BitWriter bits = new BitWriter(out);
    int previous = FIRST_GUESS;
    for (int symbol = 0; symbol < lengths.length; ) {
      int run = 0;
      while (symbol + run < lengths.length && lengths[symbol + run] == 0) {
        run++;
      }
      if (run > 0) {
        int width = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(run);
        bits.write(ESCAPE | FLAG, STEP_AND_FLAG_BITS);
        bits.write(1 << width, width + 1);
        bits.write(run, width);
        symbol += run;
        continue;
      }
      int length = lengths[symbol++];
      int step = Math.abs(length - previous);
      if (step < ESCAPE) {
        bits.write(
            step | (length < previous ? FLAG : 0), step == 0 ? STEP_BITS : STEP_AND_FLAG_BITS);
      } else {
        bits.write(ESCAPE | (length << STEP_AND_FLAG_BITS), STEP_AND_FLAG_BITS + LENGTH_BITS);
      }
      previous = length;
    }
    bits.finish();
  }

  /** Reads lengths that make a prefix code, and returns the greatest. */
  public static int read(Source in, int[] lengths) throws CorruptDataException {
    BitReader bits = new BitReader(in);
    Arrays.fill(lengths, 0);
    int length = FIRST_GUESS;
    int longest = 0;
    int kraftSum = 0;
    int symbol = 0;
    while (symbol < lengths.length) {
      int step = bits.read(STEP_BITS);
      boolean flag = step != 0 && bits.read(1) == 1;
      if (step == ESCAPE && flag) {
        symbol += readRun(bits);
        continue;
      }
      length = step == ESCAPE ? bits.read(LENGTH_BITS) : length + (flag ? -step : step);
      if (length < 1 || length > CanonicalCode.MAX_LENGTH) {
        throw new CorruptDataException("a code length is " + length + ", expected 1 to 12");
      }
      lengths[symbol++] = length;
      longest = Math.max(longest, length);
      kraftSum += 1 << (CanonicalCode.MAX_LENGTH - length);
    }
    if (symbol > lengths.length || kraftSum == 0 || kraftSum > 1 << CanonicalCode.MAX_LENGTH) {
      throw new CorruptDataException(
          "the code lengths make no prefix code of " + lengths.length + " symbols");
    }
    return longest;
  }

  private static int readRun(BitReader bits) throws CorruptDataException {
    int width = 0;
    while (bits.read(1) == 0) {
      if (++width > MAX_RUN_WIDTH) {
        throw new CorruptDataException("a run of unused symbols is longer than 511");
      }
    }
    return (1 << width) | bits.read(width);
  }
}
