package org.bitfold.internal.entropy;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.BitWriter;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;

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

  /** The first three bits of a run. */
  private static final int RUN = ESCAPE | FLAG;

  // By the first three bits of any other item: its step, and its size. Step 0 has no flag, so the
  // third bit is then the next item's.
  private static final int[] STEPS = {0, 1, 2, 0, 0, -1, -2};
  private static final int[] ITEM_BITS = {2, 3, 3, 7, 2, 3, 3};

  /** By the previous length and then the length: the result of {@link #item}. */
  private static final int[] ITEMS = new int[1 << (2 * LENGTH_BITS)];

  static {
    for (int i = 0; i < ITEMS.length; i++) {
      ITEMS[i] = item(i >>> LENGTH_BITS, i & Branchless.lowBits(LENGTH_BITS));
    }
  }

  private LengthTable() {}

  public static void write(int[] lengths, Sink out) throws IOException {
    write(lengths, UsedSymbols.all(lengths.length), out);
  }

  /** Does the same, given the symbols that may have a code. */
  static void write(int[] lengths, UsedSymbols used, Sink out) throws IOException {
    BitWriter bits = new BitWriter(out);
    int previous = FIRST_GUESS;
    int next = 0;
    for (int i = 0; i < used.count(); i++) {
      int symbol = used.get(i);
      int length = lengths[symbol];
      if (length > 0) {
        writeRun(symbol - next, bits);
        int item = ITEMS[(previous << LENGTH_BITS) | length];
        bits.write(item >>> Byte.SIZE, item & 0xFF);
        previous = length;
        next = symbol + 1;
      }
    }
    writeRun(lengths.length - next, bits);
    bits.finish();
  }

  private static void writeRun(int run, BitWriter bits) throws IOException {
    if (run > 0) {
      int width = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(run);
      bits.write(RUN | (1 << (STEP_AND_FLAG_BITS + width)), STEP_AND_FLAG_BITS + width + 1);
      bits.write(run, width);
    }
  }

  /** Returns the item for a length: its bits, and below them a byte with their number. */
  private static int item(int previous, int length) {
    int step = Math.abs(length - previous);
    return step < ESCAPE
        ? ((step | (length < previous ? FLAG : 0)) << Byte.SIZE)
            | (step == 0 ? STEP_BITS : STEP_AND_FLAG_BITS)
        : ((ESCAPE | (length << STEP_AND_FLAG_BITS)) << Byte.SIZE)
            | (STEP_AND_FLAG_BITS + LENGTH_BITS);
  }

  /** Reads lengths that make a prefix code, and returns the greatest. */
  public static int read(Source in, int[] lengths) throws CorruptDataException {
    Arrays.fill(lengths, 0);
    int length = FIRST_GUESS;
    int longest = 0;
    int kraftSum = 0;
    int symbol = 0;
    int bit = 0;
    // Bits past the end read as zeros, which repeat a length. The skip below then fails.
    while (symbol < lengths.length) {
      int bits =
          (int) (Words.getLong(in.array(), in.position() + (bit >>> 3), in.limit()) >>> (bit & 7));
      int kind = bits & RUN;
      if (kind == RUN) {
        int width = Integer.numberOfTrailingZeros(bits >>> STEP_AND_FLAG_BITS);
        if (width > MAX_RUN_WIDTH) {
          throw new CorruptDataException("a run of unused symbols is longer than 511");
        }
        symbol +=
            (1 << width)
                | ((bits >>> (STEP_AND_FLAG_BITS + width + 1)) & Branchless.lowBits(width));
        bit += STEP_AND_FLAG_BITS + 2 * width + 1;
        continue;
      }
      // The kinds come in no pattern, so a mask replaces the branch.
      int isStep = Branchless.maskIfDifferent(kind, ESCAPE);
      length =
          ((length + STEPS[kind]) & isStep)
              | ((bits >>> STEP_AND_FLAG_BITS) & Branchless.lowBits(LENGTH_BITS) & ~isStep);
      bit += ITEM_BITS[kind];
      if (length < 1 || length > CanonicalCode.MAX_LENGTH) {
        throw new CorruptDataException("a code length is " + length + ", expected 1 to 12");
      }
      lengths[symbol++] = length;
      longest = Math.max(longest, length);
      kraftSum += 1 << (CanonicalCode.MAX_LENGTH - length);
    }
    in.skip((bit + 7) / 8);
    if (symbol > lengths.length || kraftSum == 0 || kraftSum > 1 << CanonicalCode.MAX_LENGTH) {
      throw new CorruptDataException(
          "the code lengths make no prefix code of " + lengths.length + " symbols");
    }
    return longest;
  }
}
