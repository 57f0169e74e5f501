package org.bitfold.internal.records.split;

import java.util.Arrays;
import org.bitfold.internal.entropy.GoldenRatio;
import org.bitfold.internal.entropy.Log2;
import org.bitfold.internal.records.format.PayloadLimits;

/** Estimates what a range of places in some lines would cost as a column, as the range grows. */
final class CellCost {
  /** What a column holds. */
  enum Content {
    CONSTANT,
    NUMBERS,
    /** Few different texts. */
    NAMES,
    FREE_TEXT;

    /** Returns whether two neighbours are rather one text that the search has cut up. */
    boolean joins(Content other) {
      return (this == FREE_TEXT && other.compareTo(NAMES) >= 0)
          || (this == NAMES && other == FREE_TEXT);
    }
  }

  /** What a byte of text that was not seen before is assumed to cost, in bits. */
  private static final double TEXT_BITS = 5.5;

  /** What a number costs beside the bits of its distance from a prediction. */
  private static final double NUMBER_BITS = 1;

  /** A column holds numbers if at most one cell in this many is something else. */
  private static final int CELLS_PER_MISFIT = 32;

  private static final int MAX_DIGITS = 15;

  // How far a cell has come as a number.
  private static final byte BLANK = 0;
  private static final byte SIGNED = 1;
  private static final byte INTEGER = 2;
  private static final byte POINT = 3;
  private static final byte FRACTION = 4;
  private static final byte ENDED = 5;
  private static final byte MISFIT = 6;

  private final byte[] bytes;
  private final int[] starts;

  // By line.
  private final long[] hashes;
  private final byte[] states;
  private final double[] numbers;
  private final double[] units;

  /** By slot: a hash that occurs, and how often. */
  private final long[] seen;

  private final int[] counts;

  private int signs;
  private int width;
  private boolean spaceBefore;
  private boolean spaceAfter;
  private double finestUnit;
  private Content content = Content.CONSTANT;

  /** Takes where each line starts. Each odd line follows the one before it in the text. */
  CellCost(byte[] bytes, int[] starts) {
    this.bytes = bytes;
    this.starts = starts;
    hashes = new long[starts.length];
    states = new byte[starts.length];
    numbers = new double[starts.length];
    units = new double[starts.length];
    seen = new long[4 * Integer.highestOneBit(starts.length)];
    counts = new int[seen.length];
  }

  /** Starts an empty range. */
  void start() {
    Arrays.fill(hashes, 0);
    Arrays.fill(states, BLANK);
    Arrays.fill(numbers, 0);
    Arrays.fill(units, 1);
    signs = 0;
    width = 0;
    spaceBefore = false;
    spaceAfter = false;
    finestUnit = 1;
  }

  Content content() {
    return content;
  }

  /** Adds the next place to the range, and returns the range's bits for each line. */
  double extend(int place) {
    int misfits = 0;
    int blanks = 0;
    width++;
    for (int line = 0; line < starts.length; line++) {
      byte next = bytes[starts[line] + place];
      hashes[line] = (hashes[line] + next + 1) * GoldenRatio.FRACTION_64;
      signs += next == ' ' ? 0 : 1;
      states[line] = advance(line, next);
      misfits += states[line] == MISFIT || states[line] == SIGNED || states[line] == POINT ? 1 : 0;
      blanks += states[line] == BLANK ? 1 : 0;
    }
    boolean numeric =
        CELLS_PER_MISFIT * misfits <= starts.length
            && blanks < starts.length
            && !(spaceBefore && spaceAfter)
            && signs <= MAX_DIGITS * starts.length;
    double freshBits = numeric ? numberBits() : TEXT_BITS * signs / starts.length;
    double bits = Math.min(freshBits, dictionaryBits(freshBits));
    content = numeric && content != Content.CONSTANT ? Content.NUMBERS : content;
    return bits + (numeric ? TEXT_BITS * width * misfits / starts.length : 0);
  }

  private byte advance(int line, byte next) {
    byte state = states[line];
    if (state == MISFIT) {
      return MISFIT;
    } else if (next == ' ') {
      spaceAfter |= state == INTEGER || state == FRACTION;
      return state == BLANK ? BLANK : state == SIGNED || state == POINT ? MISFIT : ENDED;
    }
    spaceBefore |= state == BLANK && width > 1;
    if (next == '-' && state == BLANK) {
      units[line] = -1;
      return SIGNED;
    } else if (next == '.' && state <= INTEGER) {
      return POINT;
    } else if (next < '0' || next > '9' || state == ENDED) {
      return MISFIT;
    } else if (state <= INTEGER) {
      numbers[line] = 10 * numbers[line] + units[line] * (next - '0');
      return INTEGER;
    }
    units[line] /= 10;
    numbers[line] += units[line] * (next - '0');
    finestUnit = Math.min(finestUnit, Math.abs(units[line]));
    return FRACTION;
  }

  /** Numbers are coded by their distance from the row above, or from a typical value. */
  private double numberBits() {
    double typical = 0;
    for (double number : numbers) {
      typical += number / numbers.length;
    }
    double fromTypical = 0;
    double fromAbove = 0;
    for (int line = 1; line < starts.length; line += 2) {
      fromTypical += distanceBits(numbers[line] - typical);
      fromAbove += distanceBits(numbers[line] - numbers[line - 1]);
    }
    return NUMBER_BITS + 2 * Math.min(fromTypical, fromAbove) / starts.length;
  }

  private int distanceBits(double distance) {
    return PayloadLimits.bits(Math.round(2 * Math.abs(distance) / finestUnit));
  }

  /** A text that occurs once in the sample stands for those that are new, and is paid in full. */
  private double dictionaryBits(double freshBits) {
    Arrays.fill(counts, 0);
    int mask = seen.length - 1;
    for (long hash : hashes) {
      int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask));
      while (counts[slot] != 0 && seen[slot] != hash) {
        slot = (slot + 1) & mask;
      }
      seen[slot] = hash;
      counts[slot]++;
    }
    int once = 0;
    int distinct = 0;
    long sum = 0;
    for (int count : counts) {
      once += count == 1 ? 1 : 0;
      distinct += count > 0 ? 1 : 0;
      sum += count > 1 ? (long) count * (Log2.of(starts.length) - Log2.of(count)) : 0;
    }
    content =
        distinct == 1
            ? Content.CONSTANT
            : 4 * once > starts.length ? Content.FREE_TEXT : Content.NAMES;
    return ((double) sum / Log2.ONE + (distinct - 1) + once * freshBits) / starts.length;
  }
}
