package org.bitfold.internal.matching;

import org.bitfold.codec.Words;

/**
 * The default search: the last offset, then the last place with the same eight bytes, then the last
 * with the same five. Two tables find most of what a chain would, without walking one.
 */
final class DoubleProbeParser extends StepwiseParser {
  private static final int LONG_BITS = 17;
  private static final int SHORT_BITS = 15;
  private static final long LONG_FACTOR = Matches.factor(8);
  private static final long SHORT_FACTOR = Matches.factor(5);

  /** A match must be this much longer than one at the last offset, to pay for its own. */
  private static final int NEW_OFFSET_BYTES = 5;

  /** Whether a match is compared with one rival, which takes a fifth more time. */
  private final boolean comparing;

  private int[] longTable = {};
  private int[] shortTable = {};
  private int lastOffset;

  DoubleProbeParser(boolean comparing) {
    this.comparing = comparing;
  }

  @Override
  public void start(byte[] bytes, int from, int to) {
    longTable = Matches.emptyTable(longTable, to - from, LONG_BITS);
    shortTable = Matches.emptyTable(shortTable, to - from, SHORT_BITS);
    base = from;
    lastOffset = 1;
  }

  @Override
  int search(byte[] bytes, int from, int stop, Sequences sequences) {
    int[] longs = longTable;
    int[] shorts = shortTable;
    int base = this.base;
    int offset = lastOffset;
    boolean comparing = this.comparing;
    int at = from;
    while (at < stop) {
      long word = Words.getLong(bytes, at);
      int longHash = Matches.hash(word, LONG_FACTOR);
      int shortHash = Matches.hash(word, SHORT_FACTOR);
      int longEntry = exchange(longs, longHash, at - base);
      int shortEntry = exchange(shorts, shortHash, at - base);
      int earlier;
      if (Words.getInt(bytes, at + 1 - offset) == (int) (word >>> 8)) {
        if (comparing && beatsLastOffset(bytes, at, offset, longEntry)) {
          earlier = base + (longEntry >>> Matches.TAG_BITS);
        } else {
          earlier = ++at - offset;
        }
      } else if (Matches.hasTag(longEntry, longHash)
          && Words.getLong(bytes, base + (longEntry >>> Matches.TAG_BITS)) == word) {
        earlier = base + (longEntry >>> Matches.TAG_BITS);
        int rival = comparing ? longerOneByteOn(bytes, at, earlier) : -1;
        if (rival >= 0) {
          earlier = rival;
          at++;
        }
      } else if (Matches.hasTag(shortEntry, shortHash)
          && Words.getInt(bytes, base + (shortEntry >>> Matches.TAG_BITS)) == (int) word) {
        earlier = base + (shortEntry >>> Matches.TAG_BITS);
        // A long match one byte on is worth a literal.
        long next = Words.getLong(bytes, at + 1);
        int nextHash = Matches.hash(next, LONG_FACTOR);
        int nextEntry = exchange(longs, nextHash, at + 1 - base);
        if (Matches.hasTag(nextEntry, nextHash)
            && Words.getLong(bytes, base + (nextEntry >>> Matches.TAG_BITS)) == next) {
          earlier = base + (nextEntry >>> Matches.TAG_BITS);
          at++;
        }
      } else {
        at += Matches.stride(at - anchor, longHash);
        continue;
      }
      offset = at - earlier;
      int end = Matches.end(bytes, at, offset, last);
      int start = Matches.start(bytes, at, offset, Math.max(anchor, base + offset));
      sequences.add(start - anchor, end - start, offset);
      anchor = end;
      int early = at + 2;
      int late = Math.min(end - 2, last);
      long earlyWord = Words.getLong(bytes, early);
      long lateWord = Words.getLong(bytes, late);
      put(longs, Matches.hash(earlyWord, LONG_FACTOR), early - base);
      put(shorts, Matches.hash(earlyWord, SHORT_FACTOR), early - base);
      put(longs, Matches.hash(lateWord, LONG_FACTOR), late - base);
      put(shorts, Matches.hash(lateWord >>> 8, SHORT_FACTOR), late + 1 - base);
      at = end;
    }
    lastOffset = offset;
    return at;
  }

  /** Returns whether an entry's match is clearly longer than the last offset's, one byte on. */
  private boolean beatsLastOffset(byte[] bytes, int at, int offset, int entry) {
    int earlier = base + (entry >>> Matches.TAG_BITS);
    return earlier != at - offset
        && Words.getLong(bytes, earlier) == Words.getLong(bytes, at)
        && Matches.end(bytes, at, at - earlier, last)
            >= Matches.end(bytes, at + 1, offset, last) + NEW_OFFSET_BYTES;
  }

  /** Returns the start of a match for the next byte that is worth a literal, or -1. */
  private int longerOneByteOn(byte[] bytes, int at, int earlier) {
    int hash = Matches.hash(Words.getLong(bytes, at + 1), LONG_FACTOR);
    int entry = exchange(longTable, hash, at + 1 - base);
    int rival = base + (entry >>> Matches.TAG_BITS);
    return Matches.hasTag(entry, hash)
            && rival != earlier + 1
            && Matches.end(bytes, at + 1, at + 1 - rival, last)
                > Matches.end(bytes, at, at - earlier, last) + 2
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
    return 4L * (Matches.tableSize(size, LONG_BITS) + Matches.tableSize(size, SHORT_BITS));
  }
}
