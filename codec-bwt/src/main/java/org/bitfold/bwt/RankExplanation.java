package org.bitfold.bwt;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.explain.Entropy;
import org.bitfold.internal.explain.Show;

/** Shows the list of move-to-front as it changes, and the entropy before and after. */
final class RankExplanation {
  private static final int MAX_ROWS = 40;
  private static final int FRONT_SHOWN = 8;

  private RankExplanation() {}

  static List<Section> of(byte[] bytes) {
    RecentBytes list = new RecentBytes();
    long[] byteCounts = new long[RecentBytes.SIZE];
    long[] rankCounts = new long[RecentBytes.SIZE];
    List<List<String>> rows = new ArrayList<>();
    int used = 0;
    for (byte value : bytes) {
      int rank = list.rankOf(value);
      list.moveToFront(rank);
      used += byteCounts[value & 0xFF]++ == 0 ? 1 : 0;
      rankCounts[rank]++;
      if (rows.size() < MAX_ROWS) {
        StringBuilder front = new StringBuilder();
        for (byte recent : list.front(Math.min(used, FRONT_SHOWN))) {
          front.append(Example.symbol(recent & 0xFF)).append(' ');
        }
        rows.add(Show.row(rows.size(), Example.symbol(value & 0xFF), rank, front + "..."));
      }
    }
    return List.of(
        new Section.Note(
            "Both sides keep a list of all 256 byte values, which starts in ascending order. The"
                + " encoder writes each byte's rank in the list, and then moves that byte to the"
                + " front. A repeat becomes 0, and a recently used byte becomes a small number."),
        Show.firstRowsOf(
            bytes.length, "Ranks", List.of("at", "byte", "rank", "list afterwards"), rows),
        Show.facts(
            "Entropy, in bits a symbol",
            "before: bytes",
            Show.decimal(Entropy.perSymbol(byteCounts), 4),
            "after: ranks",
            Show.decimal(Entropy.perSymbol(rankCounts), 4)),
        new Section.Note(
            "The entropy falls where equal bytes cluster, as they do after burrows-wheeler on a"
                + " long text. Elsewhere it may rise."));
  }
}
