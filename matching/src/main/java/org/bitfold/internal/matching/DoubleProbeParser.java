package org.bitfold.internal.matching;

import org.bitfold.codec.Words;

/**
 * The default search: the last offset, then the last place with the same eight bytes, then the last
 * with the same five. Two tables find most of what a chain would, without walking one.
 */
final class DoubleProbeParser implements Parser {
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
  private int base;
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
  public void parse(byte[] bytes, int from, int to, Sequences sequences) {
    int[] longs = longTable;
    int[] shorts = shortTable;
    int base = this.base;
    int offset = lastOffset;
    boolean comparing = this.comparing;
    // A word is also read one byte further on.
    int last = to - Long.BYTES - 1;
    int anchor = from;
    int at = Math.max(from, base + 1);
    while (at < last) {
      long word = Words.getLong(bytes, at);
      int longHash = Matches.hash(word, LONG_FACTOR);
      int shortHash = Matches.hash(word, SHORT_FACTOR);
      int longEntry = exchange(longs, longHash, at - base);
      int shortEntry = exchange(shorts, shortHash, at - base);
      int earlier;
      if (Words.getInt(bytes, at + 1 - offset) == (int) (word >>> 8)) {
        if (comparing && beatsLastOffset(bytes, at, offset, longEntry, to)) {
          earlier = base + (longEntry >>> Matches.TAG_BITS);
        } else {
          earlier = ++at - offset;
        }
      } else if (Matches.hasTag(longEntry, longHash)
          && Words.getLong(bytes, base + (longEntry >>> Matches.TAG_BITS)) == word) {
        earlier = base + (longEntry >>> Matches.TAG_BITS);
        int rival = comparing ? longerOneByteOn(bytes, at, earlier, to) : -1;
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
      int length = Matches.length(bytes, earlier, at, to);
      int before = Matches.lengthBefore(bytes, earlier, at, Math.min(at - anchor, earlier - base));
      sequences.add(at - before - anchor, before + length, offset);
      anchor = at + length;
      if (anchor < last) {
        long early = Words.getLong(bytes, at + 2);
        long late = Words.getLong(bytes, anchor - 2);
        put(longs, Matches.hash(early, LONG_FACTOR), at + 2 - base);
        put(shorts, Matches.hash(early, SHORT_FACTOR), at + 2 - base);
        put(longs, Matches.hash(late, LONG_FACTOR), anchor - 2 - base);
        put(shorts, Matches.hash(late >>> 8, SHORT_FACTOR), anchor - 1 - base);
      }
      at = anchor;
    }
    lastOffset = offset;
  }

  /** Returns whether an entry's match is clearly longer than the last offset's, one byte on. */
  private boolean beatsLastOffset(byte[] bytes, int at, int offset, int entry, int to) {
    int earlier = base + (entry >>> Matches.TAG_BITS);
    return earlier != at - offset
        && Words.getLong(bytes, earlier) == Words.getLong(bytes, at)
        && Matches.length(bytes, earlier, at, to)
            > Matches.length(bytes, at + 1 - offset, at + 1, to) + NEW_OFFSET_BYTES;
  }

  /** Returns the start of a match for the next byte that is worth a literal, or -1. */
  private int longerOneByteOn(byte[] bytes, int at, int earlier, int to) {
    int hash = Matches.hash(Words.getLong(bytes, at + 1), LONG_FACTOR);
    int entry = exchange(longTable, hash, at + 1 - base);
    int rival = base + (entry >>> Matches.TAG_BITS);
    return Matches.hasTag(entry, hash)
            && rival != earlier + 1
            && Matches.length(bytes, rival, at + 1, to) > Matches.length(bytes, earlier, at, to) + 1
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
