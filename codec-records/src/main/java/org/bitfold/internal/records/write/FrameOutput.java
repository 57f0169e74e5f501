package org.bitfold.internal.records.write;

import java.io.IOException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.PrefixEncoder;
import org.bitfold.internal.entropy.Zigzag;
import org.bitfold.internal.records.format.CodeScale;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Operand;
import org.bitfold.internal.records.format.Overflow;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.format.Tag;

/**
 * A frame while it is written: the bytes of its lists, its pool of text, and how much room a
 * decoder will need for it. Lists of numbers can be undone, so that codings can be compared.
 */
final class FrameOutput {
  /** A state to come back to. */
  record Mark(int position, int lists, long cells, int modelled) {}

  /**
   * Spare bytes at the end of both arrays. {@link #pool(byte[], long)} stores two words for a short
   * text, even an empty one. The bit writer and the count of terminators reach at most one word
   * past their data.
   */
  static final int SLACK = 2 * Long.BYTES;

  /** The lists may take half the block's length plus this many bytes, which small blocks need. */
  private static final int SMALL_FRAME = 4096;

  /** The room that {@link #openSized} leaves for the size. The varint of an int takes at most 5. */
  private static final int SIZE_GAP = Long.BYTES;

  // Each byte of a varint holds seven bits of the value, and a flag that more bytes follow.
  private static final int VARINT_BITS = 7;
  private static final int VARINT_MORE = 1 << VARINT_BITS;

  private final PrefixEncoder prefix = PrefixEncoder.huffman();
  private final byte[] bytes;
  private final byte[] pool;
  private int position;
  private int poolSize;
  private int lists;
  private long cells;
  private int modelled;
  private long keptCells;
  private long builtBytes;

  FrameOutput(int blockSize) {
    bytes = new byte[listRoom(blockSize)];
    pool = new byte[blockSize + SLACK];
  }

  static long memory(int blockSize) {
    return (long) listRoom(blockSize) + blockSize + PrefixEncoder.MEMORY;
  }

  private static int listRoom(int blockSize) {
    return blockSize / 2 + SMALL_FRAME;
  }

  void clear() {
    position = 0;
    poolSize = 0;
    lists = 0;
    cells = 0;
    modelled = 0;
    keptCells = 0;
    builtBytes = 0;
  }

  Source lists() {
    return Source.of(bytes, 0, position);
  }

  Source pool() {
    return Source.of(pool, 0, poolSize);
  }

  int position() {
    return position;
  }

  int poolSize() {
    return poolSize;
  }

  /** Returns the number that the next list will have. */
  int nextNumber() {
    return lists;
  }

  long cells() {
    return cells + keptCells;
  }

  long textBytes() {
    return poolSize + builtBytes;
  }

  /** Notes that a decoder needs cells for a list that does not take the place of another. */
  void claimCells(int count) {
    cells += count;
  }

  int modelledValues() {
    return modelled;
  }

  void countModelled(int count) {
    modelled += count;
  }

  /** Returns the room that a decoder needs to build a text. */
  static int roomFor(long text) {
    return Span.length(text) > PayloadLimits.SHORT_TEXT ? Span.length(text) : 0;
  }

  void claimText(long room) {
    builtBytes += room;
  }

  void claimTexts(Longs texts) {
    for (int i = 0; i < texts.count(); i++) {
      builtBytes += roomFor(texts.get(i));
    }
  }

  Mark mark() {
    return new Mark(position, lists, cells, modelled);
  }

  void rewind(Mark mark) {
    position = mark.position;
    lists = mark.lists;
    cells = mark.cells;
    modelled = mark.modelled;
  }

  /**
   * Starts a second attempt at what was written since {@code start}. Returns the end of the first.
   */
  Mark retry(Mark start) {
    Mark first = mark();
    lists = start.lists;
    cells = start.cells;
    modelled = start.modelled;
    return first;
  }

  /** Keeps the shorter of the two attempts, and returns true if that is the second. */
  boolean keepShorter(Mark start, Mark first) {
    int second = position - first.position;
    if (second < first.position - start.position) {
      System.arraycopy(bytes, first.position, bytes, start.position, second);
      position = start.position + second;
      return true;
    }
    rewind(first);
    return false;
  }

  void begin(int tag) {
    lists++;
    writeByte(tag);
  }

  /** Returns whether a list is near enough to refer to, with room for nested lists in between. */
  boolean canReach(int number) {
    return lists - number < PayloadLimits.REACH / 2;
  }

  /** Marks an earlier list as one that the decoder must keep. */
  void keep(int tagPosition, int count) {
    if ((bytes[tagPosition] & Tag.KEPT) == 0) {
      bytes[tagPosition] |= (byte) Tag.KEPT;
      keptCells += count;
    }
  }

  void writeReference(int number) {
    writeVarint(lists - 1L - number);
  }

  void write(Operand operand) {
    writeReference(operand.number());
    writeVarint(operand.lag());
  }

  void write(CodeScale scale) {
    writeSigned(scale.base());
    writeVarint(scale.step());
    writeByte(scale.signed() ? 1 : 0);
  }

  /** Writes the count of a list that needs cells of its own. */
  void writeCount(int count) {
    writeVarint(count);
    claimCells(count);
  }

  void writeByte(int value) {
    reserve(1)[position++] = (byte) value;
  }

  void writeVarint(long value) {
    long rest = value;
    for (; rest >>> VARINT_BITS != 0; rest >>>= VARINT_BITS) {
      writeByte((int) rest | VARINT_MORE);
    }
    writeByte((int) rest);
  }

  void writeSigned(long value) {
    writeVarint(Zigzag.fold(value));
  }

  void writePrefixCoded(byte[] symbols, int count) throws IOException {
    Sink sink = Sink.into(reserve(PrefixEncoder.maxSize(count)), position, bytes.length - position);
    prefix.encode(symbols, 0, count, sink);
    position = sink.position();
  }

  /** Returns the array, with room for so many bytes and the slack from {@link #position} on. */
  byte[] reserve(long length) {
    if (length + SLACK > bytes.length - position) {
      throw Overflow.INSTANCE;
    }
    return bytes;
  }

  boolean hasRoomFor(long length) {
    return length <= bytes.length - position;
  }

  void advance(int length) {
    position += length;
  }

  /**
   * Returns a sink over the free bytes, whose content {@link #writeSized} then puts after its size.
   */
  Sink openSized() {
    return Sink.into(reserve(SLACK), position + SIZE_GAP, bytes.length - position - SLACK);
  }

  void writeSized(Sink sink) {
    int from = position + SIZE_GAP;
    writeVarint(sink.size());
    assert position <= from;
    System.arraycopy(bytes, from, bytes, position, sink.size());
    position += sink.size();
  }

  void pool(byte[] source, long text) {
    int from = Span.start(text);
    int length = Span.length(text);
    if (length >= pool.length - SLACK - poolSize) {
      throw Overflow.INSTANCE;
    }
    if (length <= SLACK && from <= source.length - SLACK) {
      // Two words cover the text. The tests above leave SLACK bytes in both arrays, and the next
      // text overwrites the excess.
      assert from + 2 * Long.BYTES <= source.length && poolSize + 2 * Long.BYTES <= pool.length;
      Words.putLong(pool, poolSize, Words.getLong(source, from));
      Words.putLong(pool, poolSize + Long.BYTES, Words.getLong(source, from + Long.BYTES));
    } else {
      System.arraycopy(source, from, pool, poolSize, length);
    }
    poolSize += length;
  }

  /** Adds a byte after a text. {@link #pool(byte[], long)} left room for it. */
  void terminate(byte terminator) {
    pool[poolSize++] = terminator;
  }

  void truncatePool(int size) {
    poolSize = size;
  }
}
