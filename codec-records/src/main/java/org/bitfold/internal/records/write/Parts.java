package org.bitfold.internal.records.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.bitfold.codec.Sink;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.Sketch;

/** Groups the columns of a frame into parts, each of which a reader can take or skip. */
final class Parts {
  /**
   * An entry of the directory takes about 8 bytes, so columns share one until they have this size.
   */
  private static final int MIN_SIZE = 1 << 11;

  /** Pooled text is assumed to shrink to one byte in this many. */
  private static final int POOL_RATIO = 4;

  /**
   * @param columns how many columns it holds. The first part also holds the templates
   * @param needs the earlier parts that it refers to
   */
  record Part(Extent start, Extent end, int columns, BitSet needs, Sketch sketch) {
    int pooled() {
      return end.pooled() - start.pooled();
    }
  }

  private Parts() {}

  static List<Part> of(List<Extent> extents) {
    List<Part> parts = new ArrayList<>();
    // A column of many values is slow to decode even if it is small, so its values count too. They
    // weigh as much in all as the bytes do.
    Extent all = extents.get(extents.size() - 1);
    double perValue = (double) size(Extent.START, all) / Math.max(1, all.values());
    Extent start = Extent.START;
    for (int first = 0, last = 0; last < extents.size(); last++) {
      Extent end = extents.get(last);
      boolean isLast = last == extents.size() - 1;
      boolean isDue =
          isLast || isLarge(start, end, perValue) || isLarge(end, extents.get(last + 1), perValue);
      if (isLast || (isDue && parts.size() < PayloadLimits.MAX_PARTS - 1)) {
        List<Extent> own = extents.subList(first, last + 1);
        parts.add(
            new Part(start, end, first == 0 ? last : own.size(), needs(own, parts), sketch(own)));
        start = end;
        first = last + 1;
      }
    }
    return parts;
  }

  private static boolean isLarge(Extent start, Extent end, double perValue) {
    return size(start, end) + perValue * (end.values() - start.values()) >= MIN_SIZE;
  }

  private static int size(Extent start, Extent end) {
    return end.position() - start.position() + (end.pooled() - start.pooled()) / POOL_RATIO;
  }

  private static Sketch sketch(List<Extent> columns) {
    Sketch sketch = Sketch.NOTHING;
    for (Extent column : columns) {
      sketch = sketch.or(column.sketch());
    }
    return sketch;
  }

  private static BitSet needs(List<Extent> columns, List<Part> earlier) {
    BitSet needs = new BitSet();
    for (Extent column : columns) {
      for (int list : column.referred()) {
        int part = earlier.size();
        while (part > 0 && list < earlier.get(part - 1).end.lists()) {
          part--;
        }
        needs.set(part);
      }
    }
    needs.clear(earlier.size());
    return needs;
  }

  static void writeDirectory(List<Part> parts, Sink out) throws IOException {
    for (int number = 0; number < parts.size(); number++) {
      Part part = parts.get(number);
      out.writeVarint(part.columns);
      out.writeVarint(part.end.position() - part.start.position());
      out.writeVarint(part.end.lists() - part.start.lists());
      out.writeVarint(part.pooled());
      out.writeVarint(part.needs.cardinality());
      for (int need = part.needs.nextSetBit(0); need >= 0; need = part.needs.nextSetBit(need + 1)) {
        out.writeVarint(number - need);
      }
    }
  }
}
