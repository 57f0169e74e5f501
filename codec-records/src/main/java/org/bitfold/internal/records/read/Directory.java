package org.bitfold.internal.records.read;

import java.util.BitSet;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;
import org.bitfold.internal.records.format.PayloadLimits;

/**
 * Follows the directory of a {@code columns} frame while its lists are read in order, and holds
 * each part to its entry. So a frame that decodes can also be read part by part.
 */
final class Directory {
  private final Source entries;

  /** By distance: whether the current part names the part that far before it. */
  private final BitSet needs = new BitSet();

  private int part = -1;
  private long columnsLeft;

  // Where the current part must end.
  private long endPosition;
  private long endList;
  private long endOfPooled;

  /** Reads the first entry. The lists start at {@code position}. */
  Directory(Source entries, int position) throws CorruptDataException {
    this.entries = entries;
    endPosition = position;
    readEntry();
  }

  int part() {
    return part;
  }

  /** Moves on to the next column. The arguments say how far the frame has been read. */
  void beginColumn(int position, int lists, int pooled) throws CorruptDataException {
    if (columnsLeft == 0) {
      requireEndOfPart(position, lists, pooled);
      readEntry();
    }
    columnsLeft--;
  }

  void finish(int position, int lists, int pooled) throws CorruptDataException {
    if (columnsLeft > 0 || entries.hasRemaining()) {
      throw new CorruptDataException("the directory lists more columns than the frame has");
    }
    requireEndOfPart(position, lists, pooled);
  }

  /** Checks that the current part may refer to a list of another. */
  void requireNamed(int other) throws CorruptDataException {
    if (other != part && !needs.get(part - other)) {
      throw new CorruptDataException(
          "part "
              + part
              + " refers to part "
              + other
              + ", which the directory does not name for it");
    }
  }

  private void readEntry() throws CorruptDataException {
    if (++part == PayloadLimits.MAX_PARTS || !entries.hasRemaining()) {
      throw new CorruptDataException("the directory has no entry for part " + part);
    }
    columnsLeft = entries.readVarint("a part's columns", part == 0 ? 0 : 1, Integer.MAX_VALUE);
    endPosition += entries.readVarint("a part's size", 0, Integer.MAX_VALUE);
    endList += entries.readVarint("a part's lists", 0, Integer.MAX_VALUE);
    endOfPooled += entries.readVarint("a part's pooled bytes", 0, Integer.MAX_VALUE);
    needs.clear();
    for (int i = entries.readVarint("the parts that a part needs", 0, part); i > 0; i--) {
      needs.set(entries.readVarint("the distance to a needed part", 1, part));
    }
  }

  private void requireEndOfPart(int position, int lists, int pooled) throws CorruptDataException {
    if (position != endPosition || lists != endList || pooled != endOfPooled) {
      throw new CorruptDataException("part " + part + " does not end where the directory says");
    }
  }
}
