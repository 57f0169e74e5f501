package org.bitfold.internal.matching;

import org.bitfold.codec.Words;

/**
 * The default parser. At each position it tries the previous match's offset, then the latest
 * position with the same eight bytes, then the latest with the same five. Two hash tables find most
 * of what a hash chain would, without walking one.
 *
 * <p>It can also compare each match with three rivals. It does so only in repetitive data, where
 * each match matters, and where few matches cover many bytes.
 */
final class DoubleProbeParser extends StepwiseParser {
  // Each table has at most 2^bits entries.
  private static final int LONG_BITS = 17;
  private static final int SHORT_BITS = 15;

  // The long hash covers eight bytes, and the short one five.
  private static final long LONG_FACTOR = Matches.factor(8);
  private static final long SHORT_FACTOR = Matches.factor(5);

  /** A repeated offset is so cheap that its match may be this much shorter than a new one. */
  private static final int NEW_OFFSET_BYTES = 2;

  /** Rivals are compared after a step whose matches have saved this share of its bytes. */
  private static final double REPETITIVE = 2 / 3.0;

  /** About the bytes that a match takes. */
  private static final int MATCH_COST = 3;

  /** A match of this length seldom has a rival that goes on past its end, so none is sought. */
  private static final int LONG_MATCH = 32;

  /** A rival may start this many bytes later, and must end more than this many bytes later. */
  private static final int RIVAL_MARGIN = 2;

  /**
   * Of the positions inside a match, only a few are recorded: this far after the position where it
   * was found, and this far before its end.
   */
  private static final int INSET = 2;

  private final boolean mayCompare;

  private int[] longTable = {};
  private int[] shortTable = {};
  private int lastOffset;
  private int offsetBeforeLast;
  private boolean repetitive;

  DoubleProbeParser(boolean mayCompare) {
    this.mayCompare = mayCompare;
  }

  @Override
  public void start(byte[] bytes, int from, int to) {
    longTable = Matches.emptyTable(longTable, to - from, LONG_BITS);
    shortTable = Matches.emptyTable(shortTable, to - from, SHORT_BITS);
    base = from;
    lastOffset = RecentOffsets.INITIAL;
    offsetBeforeLast = RecentOffsets.INITIAL;
    repetitive = true;
  }

  @Override
  int search(byte[] bytes, int from, int stop, Sequences sequences) {
    // A match is found at stop at the latest, and the word INSET bytes after that is hashed.
    assert stop + INSET + Long.BYTES <= bytes.length;
    int[] longs = longTable;
    int[] shorts = shortTable;
    int base = this.base;
    int offset = lastOffset;
    boolean comparing = mayCompare && repetitive;
    int saved = 0;
    int at = from;
    while (at < stop) {
      long word = Words.getLong(bytes, at);
      int longHash = Matches.hash(word, LONG_FACTOR);
      int shortHash = Matches.hash(word, SHORT_FACTOR);
      int longEntry = exchange(longs, longHash, at - base);
      int shortEntry = exchange(shorts, shortHash, at - base);
      int earlier;
      // The last offset is tried one byte on, since it has just failed if a match ended here.
      if (Words.getInt(bytes, at + 1 - offset) == (int) (word >>> Byte.SIZE)) {
        earlier = ++at - offset;
      } else if (Matches.hasTag(longEntry, longHash)
          && Words.getLong(bytes, base + Matches.position(longEntry)) == word) {
        earlier = base + Matches.position(longEntry);
        int rival = comparing ? longerOneByteOn(bytes, at, earlier) : -1;
        if (rival >= 0) {
          earlier = rival;
          at++;
        }
      } else if (Matches.hasTag(shortEntry, shortHash)
          && Words.getInt(bytes, base + Matches.position(shortEntry)) == (int) word) {
        earlier = base + Matches.position(shortEntry);
        // A long match one byte on is worth a literal.
        long next = Words.getLong(bytes, at + 1);
        int nextHash = Matches.hash(next, LONG_FACTOR);
        int nextEntry = exchange(longs, nextHash, at + 1 - base);
        if (Matches.hasTag(nextEntry, nextHash)
            && Words.getLong(bytes, base + Matches.position(nextEntry)) == next) {
          earlier = base + Matches.position(nextEntry);
          at++;
        }
      } else {
        at += Matches.stride(at - anchor, longHash);
        continue;
      }
      int previous = offset;
      offset = at - earlier;
      int end = Matches.end(bytes, at, offset, last);
      if (comparing) {
        int further = end - at < LONG_MATCH ? offsetPastEnd(bytes, at, end) : 0;
        if (further > 0) {
          offset = further;
          at = Matches.start(bytes, end - INSET, offset, at);
          end = Matches.end(bytes, end - INSET, offset, last);
        }
        int recent = Matches.end(bytes, at, offsetBeforeLast, last);
        if (recent >= Math.max(at + Integer.BYTES, end - NEW_OFFSET_BYTES)) {
          offset = offsetBeforeLast;
          end = recent;
        }
        offsetBeforeLast = offset == previous ? offsetBeforeLast : previous;
      }
      int start = Matches.start(bytes, at, offset, Math.max(anchor, base + offset));
      sequences.add(start - anchor, end - start, offset);
      anchor = end;
      saved += end - start - MATCH_COST;
      int early = at + INSET;
      int late = Math.min(end - INSET, last);
      long earlyWord = Words.getLong(bytes, early);
      long lateWord = Words.getLong(bytes, late);
      put(longs, Matches.hash(earlyWord, LONG_FACTOR), early - base);
      put(shorts, Matches.hash(earlyWord, SHORT_FACTOR), early - base);
      put(longs, Matches.hash(lateWord, LONG_FACTOR), late - base);
      put(shorts, Matches.hash(lateWord >>> Byte.SIZE, SHORT_FACTOR), late + 1 - base);
      at = end;
    }
    lastOffset = offset;
    repetitive = saved >= REPETITIVE * (at - from);
    return at;
  }

  /**
   * Returns the offset of a rival that covers nearly all of a match and goes on past its end, or 0.
   * The word that lies across the end finds it.
   */
  private int offsetPastEnd(byte[] bytes, int at, int end) {
    int across = Math.min(end - INSET, last);
    long word = Words.getLong(bytes, across);
    int hash = Matches.hash(word, LONG_FACTOR);
    int entry = longTable[Matches.slot(hash, longTable)];
    int offset = across - base - Matches.position(entry);
    return end < last
            && Matches.hasTag(entry, hash)
            && offset <= at - base
            && Words.getLong(bytes, across - offset) == word
            && Matches.start(bytes, across, offset, at) <= at + RIVAL_MARGIN
        ? offset
        : 0;
  }

  /** Returns the start of a match for the next byte that is worth a literal, or -1. */
  private int longerOneByteOn(byte[] bytes, int at, int earlier) {
    int hash = Matches.hash(Words.getLong(bytes, at + 1), LONG_FACTOR);
    int entry = exchange(longTable, hash, at + 1 - base);
    int rival = base + Matches.position(entry);
    return Matches.hasTag(entry, hash)
            && rival != earlier + 1
            && Matches.end(bytes, at + 1, at + 1 - rival, last)
                > Matches.end(bytes, at, at - earlier, last) + RIVAL_MARGIN
        ? rival
        : -1;
  }

  private static int exchange(int[] table, int hash, int position) {
    int entry = table[Matches.slot(hash, table)];
    put(table, hash, position);
    return entry;
  }

  private static void put(int[] table, int hash, int position) {
    table[Matches.slot(hash, table)] = Matches.entry(position, hash);
  }

  @Override
  public long memory(int size) {
    return (long) Integer.BYTES
        * (Matches.tableSize(size, LONG_BITS) + Matches.tableSize(size, SHORT_BITS));
  }
}
