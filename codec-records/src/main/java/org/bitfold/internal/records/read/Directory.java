package org.bitfold.internal.records.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;
import org.bitfold.internal.records.format.PayloadLimits;

/** The parts of a {@code columns} frame. */
final class Directory {
  /** How far a frame has been read: in columns, bytes, lists, and bytes of the pool. */
  record Place(long columns, long position, long lists, long pooled) {}

  /** {@code needs} has a bit for the distance back to each part that this one may refer to. */
  record Part(int number, Place start, Place end, BitSet needs) {}

  private final List<Part> parts = new ArrayList<>();
  private final NavigableMap<Long, Part> byFirstList = new TreeMap<>();

  /** The lists start at {@code position}. */
  Directory(Source entries, int position) throws CorruptDataException {
    Place start = new Place(0, position, 0, 0);
    do {
      int number = Frame.index(parts.size(), PayloadLimits.MAX_PARTS, "a part's number");
      int most = Integer.MAX_VALUE;
      Place end =
          new Place(
              start.columns + entries.readVarint("a part's columns", Math.min(number, 1), most),
              start.position + entries.readVarint("a part's size", 0, most),
              start.lists + entries.readVarint("a part's lists", 0, most),
              start.pooled + entries.readVarint("a part's pooled bytes", 0, most));
      Part part = new Part(number, start, end, new BitSet());
      for (int i = entries.readVarint("the parts that a part needs", 0, number); i > 0; i--) {
        part.needs.set(entries.readVarint("the distance to a needed part", 1, number));
      }
      parts.add(part);
      byFirstList.put(start.lists, part);
      start = end;
    } while (entries.hasRemaining());
  }

  List<Part> parts() {
    return parts;
  }

  Place end() {
    return parts.get(parts.size() - 1).end;
  }

  Part partOfList(int list) {
    return Objects.requireNonNull(byFirstList.floorEntry((long) list)).getValue();
  }
}
