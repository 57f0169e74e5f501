package org.bitfold.internal.records.write;

import java.util.List;
import org.bitfold.internal.records.format.Insert;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.write.Peers.Peer;
import org.jspecify.annotations.Nullable;

/** Finds one column's values within another's, as an identifier is within a link. */
final class Splices {
  /** A shorter text would be found by chance, and costs little to code again. */
  private static final int MIN_LENGTH = 4;

  /** Longer texts are not searched, which keeps the time linear. */
  private static final int MAX_LENGTH = 512;

  /** This many rows decide whether one column contains another. */
  private static final int PROBES = 16;

  /** One probe may fail, and one more for every this many that were made. */
  private static final int PROBES_PER_FAILURE = 2;

  private Splices() {}

  /** Returns the peer with the longest values that the texts contain, if there is one. */
  static @Nullable Peer bestInside(byte[] bytes, Longs texts, List<Peer> peers) {
    Peer best = null;
    for (int i = 0; i < peers.size(); i++) {
      Longs inserts = peers.get(i).values();
      boolean longer = best == null || middleLength(inserts) > middleLength(best.values());
      best = longer && contain(bytes, texts, inserts) ? peers.get(i) : best;
    }
    return best;
  }

  static int middleLength(Longs texts) {
    return Span.length(texts.get(texts.count() / 2));
  }

  /** Returns whether a few rows of {@code texts} mostly contain those of a column that varies. */
  static boolean contain(byte[] bytes, Longs texts, Longs inserts) {
    int count = Math.min(texts.count(), inserts.count());
    long last = 0;
    for (int probe = 0, failures = 0; probe < PROBES; probe++) {
      int row = RowSample.middleOfPart(probe, PROBES, count);
      long insert = unquoted(bytes, inserts.get(row));
      boolean found = find(bytes, texts.get(row), insert) >= 0 && !Lanes.same(bytes, last, insert);
      last = insert;
      if (!found && ++failures > probe / PROBES_PER_FAILURE + 1) {
        return false;
      }
    }
    return true;
  }

  /** Cuts each text down to what lies before its insert, and notes what lies after. */
  static void cut(byte[] bytes, Longs texts, Longs inserts, Longs manners, Longs endings) {
    for (int i = 0; i < texts.count(); i++) {
      long text = texts.get(i);
      long whole = i < inserts.count() ? inserts.get(i) : 0;
      long insert = unquoted(bytes, whole);
      int at = find(bytes, text, insert);
      manners.set(i, at < 0 ? Insert.NONE : insert == whole ? Insert.WHOLE : Insert.UNQUOTED);
      endings.set(i, at < 0 ? 0 : Span.between(at + Span.length(insert), Span.end(text)));
      texts.set(i, at < 0 ? text : Span.between(Span.start(text), at));
    }
  }

  private static long unquoted(byte[] bytes, long text) {
    int start = Span.start(text);
    boolean quoted = Span.length(text) > 2 && (bytes[start] == '"' || bytes[start] == '\'');
    return quoted ? Span.between(start + 1, Span.end(text) - 1) : text;
  }

  /** Returns where an insert starts within a text, or -1. */
  private static int find(byte[] bytes, long text, long insert) {
    int length = Span.length(insert);
    if (length < MIN_LENGTH || Span.length(text) > MAX_LENGTH) {
      return -1;
    }
    // It looks for the last byte, since identifiers tend to start alike.
    byte last = bytes[Span.end(insert) - 1];
    for (int at = Span.start(text) + length - 1; at < Span.end(text); at++) {
      at = Lanes.find(bytes, at, Span.end(text), last, last);
      if (at < Span.end(text) && Lanes.same(bytes, at + 1 - length, Span.start(insert), length)) {
        return at + 1 - length;
      }
    }
    return -1;
  }
}
