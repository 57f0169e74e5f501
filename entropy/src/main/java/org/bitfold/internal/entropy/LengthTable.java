package org.bitfold.internal.entropy;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.BitReader;
import org.bitfold.codec.BitWriter;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/**
 * Stores up to 511 code lengths, each as a step from the last that was not 0, in about three bits.
 */
public final class LengthTable {
  private static final int FIRST_GUESS = 8;
  private static final int ESCAPE = 3;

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
        int width = 31 - Integer.numberOfLeadingZeros(run);
        bits.write(ESCAPE | 4, 3);
        bits.write(1 << width, width + 1);
        bits.write(run, width);
        symbol += run;
        continue;
      }
      int length = lengths[symbol++];
      int step = Math.abs(length - previous);
      if (step < ESCAPE) {
        bits.write(step | (length < previous ? 4 : 0), step == 0 ? 2 : 3);
      } else {
        bits.write(ESCAPE | (length << 3), 7);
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
      int step = bits.read(2);
      boolean flag = step != 0 && bits.read(1) == 1;
      if (step == ESCAPE && flag) {
        symbol += readRun(bits);
        continue;
      }
      length = step == ESCAPE ? bits.read(4) : length + (flag ? -step : step);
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
      if (++width > 8) {
        throw new CorruptDataException("a run of unused symbols is longer than 511");
      }
    }
    return (1 << width) | bits.read(width);
  }
}
