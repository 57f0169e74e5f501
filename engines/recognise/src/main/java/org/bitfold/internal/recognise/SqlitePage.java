package org.bitfold.internal.recognise;

import java.util.Optional;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.recognise.Content.Syntax;

/**
 * A page of one of SQLite's trees. It has a header, a pointer to each cell, free space, and then
 * the cells. Pages are told by themselves, since only a file's first block has its header.
 *
 * @param start where the page starts in {@code bytes}
 */
@SuppressWarnings("ArrayRecordComponent") // It is a view, and is never compared.
public record SqlitePage(byte[] bytes, int start, int size) {
  /** Pages start at multiples of this, in their file and in a tar archive too. */
  public static final int MIN_SIZE = 512;

  public static final int POINTER_BYTES = 2;

  /** A cell of an inner page starts with the number of a page. */
  public static final int PAGE_NUMBER_BYTES = 4;

  private static final int MAX_SIZE = 1 << 16;

  // The first byte of a page.
  private static final int INNER_INDEX = 2;
  private static final int INNER_TABLE = 5;
  private static final int LEAF_INDEX = 10;
  private static final int LEAF_TABLE = 13;

  // Where the header has the number of cells, and the place of the first.
  private static final int CELL_COUNT_AT = 3;
  private static final int CONTENT_AT = 5;
  private static final int LEAF_HEADER = 8;

  private static final int MIN_CELL = 4;
  private static final int MAX_VARINT = 9;
  private static final int VARINT_BITS = 7;

  // A search starts at each of PLACES places, and needs pages of one size at two of them.
  private static final int PLACES = 4;
  private static final int SEARCHED = 2 * MAX_SIZE;

  /** Returns the rows of a database, with the size of its pages as their cells, if it is one. */
  public static Optional<Rows> find(Source part) {
    if (Look.isText(part)) {
      return Optional.empty();
    }
    int lastSize = 0;
    int done = part.position();
    for (int place = 0; place < PLACES; place++) {
      int from = Math.max(done, part.position() + part.remaining() / PLACES * place);
      int at = aligned(part, from);
      int size = 0;
      for (; size == 0 && at - from < SEARCHED && at <= part.limit() - MIN_SIZE; at += MIN_SIZE) {
        size = new SqlitePage(part.array(), at, Math.min(MAX_SIZE, part.limit() - at)).provenSize();
      }
      if (size != 0 && size == lastSize) {
        return Optional.of(new Rows(Syntax.SQLITE, 0, size));
      }
      lastSize = size == 0 ? lastSize : size;
      done = at;
    }
    return Optional.empty();
  }

  /** Returns the first place from {@code from} on at which a page could start. */
  public static int aligned(Source part, int from) {
    return from + (int) (-(part.streamOffset() + from - part.position()) & (MIN_SIZE - 1));
  }

  /** Returns the size of a leaf whose last cell ends at a power of two, and otherwise 0. */
  private int provenSize() {
    if (!isPlausible() || !isLeaf()) {
      return 0;
    }
    int last = start;
    for (int cell = 0; cell < cellCount(); cell++) {
      last = Math.max(last, cellAt(cell));
    }
    int afterSize = afterVarint(last);
    long end = (isOfTable() ? afterVarint(afterSize) : afterSize) + varint(last) - start;
    // A database may reserve up to 255 bytes at the end of each page.
    long rounded = Long.highestOneBit(end - 1) << 1;
    return rounded >= MIN_SIZE && rounded <= size && rounded - end < MIN_SIZE / 2
        ? (int) rounded
        : 0;
  }

  /** Returns whether the page has a known type and cells, all of which start within its content. */
  public boolean isPlausible() {
    int type = bytes[start];
    if (type != LEAF_TABLE && type != LEAF_INDEX && type != INNER_TABLE && type != INNER_INDEX) {
      return false;
    }
    int content = start + unsignedShort(start + CONTENT_AT);
    if (cellCount() == 0
        || content < pointerAt(cellCount())
        || content + MIN_CELL * cellCount() > end()) {
      return false;
    }
    for (int cell = 0; cell < cellCount(); cell++) {
      if (cellAt(cell) < content || cellAt(cell) > end() - MIN_CELL) {
        return false;
      }
    }
    return true;
  }

  public boolean isLeaf() {
    return bytes[start] >= LEAF_INDEX;
  }

  /**
   * Returns true for a page of a table, whose cells have a row id, and false for one of an index.
   */
  public boolean isOfTable() {
    return bytes[start] == LEAF_TABLE || bytes[start] == INNER_TABLE;
  }

  public int end() {
    return start + size;
  }

  public int cellCount() {
    return unsignedShort(start + CELL_COUNT_AT);
  }

  /** Returns where the pointer to a cell is. */
  public int pointerAt(int cell) {
    return start + LEAF_HEADER + (isLeaf() ? 0 : PAGE_NUMBER_BYTES) + POINTER_BYTES * cell;
  }

  public int cellAt(int cell) {
    return start + unsignedShort(pointerAt(cell));
  }

  /** Returns where a varint ends, but no place past the page. */
  public int afterVarint(int from) {
    int at = from;
    while (at < end() && at - from < MAX_VARINT - 1 && bytes[at] < 0) {
      at++;
    }
    return Math.min(end(), at + 1);
  }

  /** Returns a varint that stands for a size or a type. One of nine bytes is merely very large. */
  public long varint(int from) {
    long value = 0;
    for (int at = from, end = afterVarint(from); at < end; at++) {
      value = (value << VARINT_BITS) | (bytes[at] & ((1 << VARINT_BITS) - 1));
    }
    return Math.min(value, Integer.MAX_VALUE);
  }

  private int unsignedShort(int at) {
    return ((bytes[at] & 0xFF) << Byte.SIZE) | (bytes[at + 1] & 0xFF);
  }
}
