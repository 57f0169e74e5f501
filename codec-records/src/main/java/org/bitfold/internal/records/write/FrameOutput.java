package org.bitfold.internal.records.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.PrefixEncoder;
import org.bitfold.internal.entropy.Zigzag;
import org.bitfold.internal.records.format.CodeScale;
import org.bitfold.internal.records.format.Dialect;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Overflow;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.Sketch;
import org.bitfold.internal.records.format.Tag;

/**
 * The bytes of a frame's lists while they are written. Lists of numbers can be undone, so that
 * codings can be compared.
 */
final class FrameOutput {
  /** A state to come back to. */
  record Mark(int position, int lists, int references, Claims.Mark claims) {}

  /** Spare bytes at the end, since the bit writer and {@link #openSized} reach past their data. */
  private static final int SLACK = 2 * Long.BYTES;

  /** The lists may take half the block's length plus this many bytes, which small blocks need. */
  private static final int SMALL_FRAME = 4096;

  /** The room that {@link #openSized} leaves for the size. The varint of an int takes at most 5. */
  private static final int SIZE_GAP = Long.BYTES;

  // Each byte of a varint holds seven bits of the value, and a flag that more bytes follow.
  private static final int VARINT_BITS = 7;
  private static final int VARINT_MORE = 1 << VARINT_BITS;

  private final PrefixEncoder prefix = PrefixEncoder.huffman();
  private final byte[] bytes;
  private final Claims claims = new Claims();
  private final Dialect dialect;
  private final List<Integer> referred = new ArrayList<>();
  private int room;
  private int position;
  private int lists;

  FrameOutput(int blockSize, Dialect dialect) {
    this.dialect = dialect;
    bytes = new byte[listRoom(blockSize)];
  }

  static long memory(int blockSize) {
    return (long) listRoom(blockSize) + PrefixEncoder.MEMORY;
  }

  private static int listRoom(int blockSize) {
    return blockSize / 2 + SMALL_FRAME;
  }

  /** Takes no more room than a block of this length gets, however much there is. */
  void startBlock(int length) {
    room = listRoom(length);
  }

  void clear(int frameLength) {
    position = 0;
    lists = 0;
    claims.clear(frameLength);
    referred.clear();
  }

  Source lists() {
    return Source.of(bytes, 0, position);
  }

  int position() {
    return position;
  }

  /** Returns the number that the next list will have. */
  int nextNumber() {
    return lists;
  }

  Dialect dialect() {
    return dialect;
  }

  /** Ends the templates or a column of the frame. */
  Extent endExtent(int pooled, int values, Sketch sketch) {
    Extent extent = new Extent(position, lists, pooled, List.copyOf(referred), values, sketch);
    referred.clear();
    return extent;
  }

  Claims claims() {
    return claims;
  }

  Mark mark() {
    return new Mark(position, lists, referred.size(), claims.mark());
  }

  void rewind(Mark mark) {
    position = mark.position;
    lists = mark.lists;
    referred.subList(mark.references, referred.size()).clear();
    claims.rewind(mark.claims);
  }

  /**
   * Starts a second attempt at what was written since {@code start}. Returns the end of the first.
   */
  Mark retry(Mark start) {
    Mark first = mark();
    lists = start.lists;
    claims.rewind(start.claims);
    return first;
  }

  /** Keeps the shorter of the two attempts, and returns true if that is the second. */
  boolean keepShorter(Mark start, Mark first) {
    int second = position - first.position;
    if (second < first.position - start.position) {
      System.arraycopy(bytes, first.position, bytes, start.position, second);
      position = start.position + second;
      referred.subList(start.references, first.references).clear();
      return true;
    }
    rewind(first);
    return false;
  }

  /** Begins the list that gives these values. */
  void begin(Tag tag, Longs values) {
    if (!dialect.has(tag)) {
      throw new IllegalStateException(dialect + " has no tag " + tag);
    }
    lists++;
    claims.list(tag, values);
    writeByte(tag.code());
  }

  /** Begins the frame's own join. */
  void beginRecords(int count) {
    claims.records(count);
    writeVarint(count);
  }

  /** Returns whether a list is near enough to refer to, with room for nested lists in between. */
  boolean canReach(int number) {
    return lists - number < PayloadLimits.REACH / 2;
  }

  /** Marks an earlier list as one that the decoder must keep. */
  void keep(int tagPosition, int count) {
    if ((bytes[tagPosition] & Tag.KEPT) == 0) {
      bytes[tagPosition] |= (byte) Tag.KEPT;
      claims.kept(count);
    }
  }

  void writeReference(int number) {
    writeVarint(lists - 1L - number);
    referred.add(number);
  }

  void write(CodeScale scale) {
    writeSigned(scale.base());
    writeVarint(scale.step());
    writeByte(scale.signed() ? 1 : 0);
  }

  /** Writes the next of the counts that the current tag has. */
  void writeCount(int count) {
    writeVarint(count);
    claims.count(count);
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
    Sink sink = Sink.into(reserve(PrefixEncoder.maxSize(count)), position, room - position);
    prefix.encode(symbols, 0, count, sink);
    position = sink.position();
  }

  /** Returns the array, with room for so many bytes and the slack from {@link #position} on. */
  byte[] reserve(long length) {
    if (length + SLACK > room - position) {
      throw Overflow.INSTANCE;
    }
    return bytes;
  }

  boolean hasRoomFor(long length) {
    return length <= room - position;
  }

  void advance(int length) {
    position += length;
  }

  /**
   * Returns a sink over the free bytes, whose content {@link #writeSized} then puts after its size.
   */
  Sink openSized() {
    return Sink.into(reserve(SLACK), position + SIZE_GAP, room - position - SLACK);
  }

  void writeSized(Sink sink) {
    int from = position + SIZE_GAP;
    writeVarint(sink.size());
    assert position <= from;
    System.arraycopy(bytes, from, bytes, position, sink.size());
    position += sink.size();
  }
}
