package org.bitfold.internal.records.read;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.Zigzag;
import org.bitfold.internal.records.format.Dialect;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Operand;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.Tag;

/**
 * The state of the frame that is being read: its input, its cells, and the lists that are kept for
 * later lists to refer to.
 */
final class Frame {
  private static final int RING_MASK = PayloadLimits.REACH - 1;

  private static final int TEXT_FLAG = 1;
  private static final int COUNT_SHIFT = 1;
  private static final int FIRST_CELL_SHIFT = 32;

  // Each byte of a varint holds seven bits of the value, and a flag that more bytes follow.
  private static final int VARINT_BITS = 7;
  private static final int VARINT_MORE = 1 << VARINT_BITS;

  /**
   * A ring with an entry for each recent list, by its number. It is 0 unless the list is kept.
   *
   * <pre>
   *  63        32 31     1      0
   * | first cell | count  | 1 if texts |
   * </pre>
   */
  private final long[] kept = new long[PayloadLimits.REACH];

  /** Beside {@link #kept}: the list's number. Parts that are read out of order may share a slot. */
  private final int[] keptNumbers = new int[PayloadLimits.REACH];

  private final Dialect dialect;
  private Source in = Source.of(new byte[0]);
  private References references = References.FREE;
  private long[] cells = {};
  private int used;
  private int room;
  private int lists;
  private int depth;
  private int modelledLeft;

  Frame(Dialect dialect) {
    this.dialect = dialect;
  }

  static long memory(int blockSize) {
    return Long.BYTES * ((long) PayloadLimits.REACH + PayloadLimits.cells(blockSize))
        + (long) Integer.BYTES * PayloadLimits.REACH;
  }

  void reserve(int count) {
    if (cells.length < count) {
      // Drop the old array first, so that the JVM need not hold both.
      cells = new long[0];
      cells = new long[count];
    }
  }

  void start(Source in, References references, int room, int length) {
    this.references = references;
    Arrays.fill(kept, 0, Math.min(lists, kept.length), 0);
    this.in = in;
    this.room = room;
    used = 0;
    lists = 0;
    depth = 0;
    modelledLeft = length;
  }

  /** Drops the reference to the payload, so that it can be collected. */
  void finish() {
    references = References.FREE;
    in = Source.of(new byte[0]);
  }

  Dialect dialect() {
    return dialect;
  }

  /** Returns how many lists have begun. */
  int lists() {
    return lists;
  }

  Source in() {
    return in;
  }

  /** Goes on reading elsewhere, at the list with this number. */
  void seek(Source in, int lists) {
    this.in = in;
    this.lists = lists;
  }

  int usedCells() {
    return used;
  }

  /** Abandons all open lists, and frees the cells that were taken after so many. */
  void rewind(int usedCells) {
    used = usedCells;
    depth = 0;
  }

  /** Returns cells for a list. They are not cleared. */
  Longs take(long count) throws CorruptDataException {
    if (count > room - used) {
      throw new CorruptDataException(
          "a list has " + count + " values, but the frame has room for " + (room - used));
    }
    used += (int) count;
    return new Longs(cells, used - (int) count, (int) count);
  }

  /** Reads a count, and returns cells for that many values. */
  Longs takeCounted(String what, int min, int max) throws CorruptDataException {
    return take(in.readVarint(what, min, max));
  }

  /** Modelled values are slow to read, so a frame may have one for each of its bytes at most. */
  void countModelled(int count) throws CorruptDataException {
    if (count > modelledLeft) {
      throw new CorruptDataException(
          "a list has " + count + " modelled values, but the frame has room for " + modelledLeft);
    }
    modelledLeft -= count;
  }

  /** Begins a list, and returns its number. */
  int open() throws CorruptDataException {
    if (++depth > PayloadLimits.MAX_DEPTH) {
      throw new CorruptDataException("lists lie more than " + PayloadLimits.MAX_DEPTH + " deep");
    }
    kept[lists & RING_MASK] = 0;
    return lists++;
  }

  /** Ends a list. A kept list is copied, because the enclosing list may change it in place. */
  void close(int number, int tag, Longs list) throws CorruptDataException {
    depth--;
    if (tag >= Tag.KEPT) {
      Longs copy = take(list.count());
      list.copyTo(copy);
      if (lists - number < PayloadLimits.REACH) {
        keptNumbers[number & RING_MASK] = number;
        boolean text = tag - Tag.KEPT >= Tag.FIRST_OF_TEXTS;
        kept[number & RING_MASK] =
            ((long) copy.from() << FIRST_CELL_SHIFT)
                | ((long) copy.count() << COUNT_SHIFT)
                | (text ? TEXT_FLAG : 0);
      }
    }
  }

  /** Reads an operand of the list that was opened last. */
  Operand readOperand(Longs own) throws IOException {
    int back = readReference(0);
    int lag = in.readVarint("an operand's lag", back == 0 ? 1 : 0, Integer.MAX_VALUE);
    return new Operand(back == 0 ? own : kept(back, false), lists - 1 - back, lag);
  }

  Longs readKeptTexts() throws IOException {
    return kept(readReference(1), true);
  }

  private int readReference(int min) throws CorruptDataException {
    return in.readVarint("the distance to a kept list", min, Math.min(lists - 1, RING_MASK));
  }

  private Longs kept(int back, boolean text) throws IOException {
    int number = lists - 1 - back;
    references.require(number);
    long entry = kept[number & RING_MASK];
    if (entry == 0
        || keptNumbers[number & RING_MASK] != number
        || ((entry & TEXT_FLAG) != 0) != text) {
      throw new CorruptDataException(
          "the list " + back + " back is not a kept list of " + (text ? "texts" : "numbers"));
    }

    return new Longs(cells, (int) (entry >>> FIRST_CELL_SHIFT), (int) entry >>> COUNT_SHIFT);
  }

  int readByte(String what, int min, int max) throws CorruptDataException {
    int value = in.readByte();
    if (value < min || value > max) {
      throw new CorruptDataException(what + " is " + value + ", expected " + min + " to " + max);
    }
    return value;
  }

  boolean readFlag(String what) throws CorruptDataException {
    return readByte(what, 0, 1) == 1;
  }

  /** Reads a zigzagged varint of up to 64 bits. */
  long readSigned() throws CorruptDataException {
    long code = 0;
    for (int shift = 0; shift < Long.SIZE; shift += VARINT_BITS) {
      int next = in.readByte();
      code |= (long) (next & (VARINT_MORE - 1)) << shift;
      if (next < VARINT_MORE) {
        return Zigzag.unfold(code);
      }
    }
    throw new CorruptDataException("a signed varint is longer than 10 bytes");
  }

  /** Returns a value as an index, if it is below {@code bound}. */
  static int index(long value, int bound, String what) throws CorruptDataException {
    if (value < 0 || value >= bound) {
      throw outOfRange(value, bound, what);
    }
    return (int) value;
  }

  private static CorruptDataException outOfRange(long value, int bound, String what) {
    return new CorruptDataException(what + " is " + value + ", expected 0 to " + (bound - 1));
  }
}
