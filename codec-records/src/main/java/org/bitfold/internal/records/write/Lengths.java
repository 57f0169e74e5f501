package org.bitfold.internal.records.write;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bitfold.internal.records.format.Arena;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.split.Role;
import org.bitfold.internal.records.split.Table;
import org.bitfold.internal.records.write.Peers.Peer;
import org.jspecify.annotations.Nullable;

/**
 * The lengths of the values of a table's columns, for the columns of sizes that follow from them.
 * They are noted before a column is written, since writing may cut its texts.
 */
final class Lengths {
  /**
   * What the decoder measures.
   *
   * @param columns the lists of texts, whose values here are their lengths
   */
  record Measure(List<Peer> columns) {
    /** Returns the sum of the lengths in each row. */
    Longs sums(Longs sums) {
      sums.fill(0);
      for (Peer column : columns) {
        for (int row = Math.min(sums.count(), column.values().count()) - 1; row >= 0; row--) {
          sums.set(row, sums.get(row) + column.values().get(row));
        }
      }
      return sums;
    }
  }

  private final Table table;
  private final Arena arena;
  private final FrameOutput out;
  private final BitSet wanted = new BitSet();
  private final Map<Integer, Peer> noted = new HashMap<>();

  Lengths(Table table, Arena arena, FrameOutput out) {
    this.table = table;
    this.arena = arena;
    this.out = out;
    for (Role role : table.roles()) {
      role.measured().forEach(wanted::set);
    }
  }

  /** Must be called just before a column is written. */
  void note(int column) {
    Longs texts = table.columns().get(column);
    if (!wanted.get(column) || haveOneLength(texts)) {
      return;
    }
    Longs lengths = arena.take(texts.count());
    for (int i = 0; i < texts.count(); i++) {
      lengths.set(i, Span.length(texts.get(i)));
    }
    noted.put(column, new Peer(lengths, out.nextNumber(), out.position(), 0, lengths.first(0)));
  }

  private static boolean haveOneLength(Longs texts) {
    int row = texts.count() - 1;
    while (row > 0 && Span.length(texts.get(row)) == Span.length(texts.get(0))) {
      row--;
    }
    return row == 0;
  }

  /** Returns what a column follows from, if that varies and can be referred to. */
  @Nullable Measure measureOf(int column) {
    List<Peer> columns = new ArrayList<>();
    for (int measured : table.role(column).measured()) {
      Peer peer = noted.get(measured);
      if (peer != null
          && out.canReach(peer.number())
          && columns.size() < PayloadLimits.MAX_MEASURED) {
        columns.add(peer);
      }
    }
    return columns.isEmpty() ? null : new Measure(columns);
  }
}
