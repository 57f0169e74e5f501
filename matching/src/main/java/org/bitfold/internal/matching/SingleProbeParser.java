package org.bitfold.internal.matching;

import org.bitfold.codec.Words;

/** The fastest search: look at the last place with the same hash, and take a match that pays. */
final class SingleProbeParser extends StepwiseParser {
  /**
   * A short match this far back costs about what its literals do, and may hide a better one.
   * Without haste, such matches are passed over.
   */
  private static final int FAR = 32 << 10;

  private static final int MIN_FAR_LENGTH = 8;

  private final long factor;
  private final int tableBits;

  /** Misses count 2^haste times towards a longer stride. */
  private final int haste;

  private int[] table = {};

  SingleProbeParser(int hashedBytes, int tableBits, int haste) {
    this.haste = haste;
    this.factor = Matches.factor(hashedBytes);
    this.tableBits = tableBits;
  }

  @Override
  public void start(byte[] bytes, int from, int to) {
    table = Matches.emptyTable(table, to - from, tableBits);
    base = from;
  }

  @Override
  int search(byte[] bytes, int from, int stop, Sequences sequences) {
    int[] table = this.table;
    int base = this.base;
    int far = haste == 0 ? FAR : Integer.MAX_VALUE;
    int at = from;
    while (at < stop) {
      long word = Words.getLong(bytes, at);
      int hash = Matches.hash(word, factor);
      int slot = Matches.slot(hash, table);
      int entry = table[slot];
      table[slot] = Matches.entry(at - base, hash);
      int earlier = base + (entry >>> Matches.TAG_BITS);
      if (!Matches.hasTag(entry, hash) || Words.getInt(bytes, earlier) != (int) word) {
        at += Matches.stride((at - anchor) << haste, hash);
        continue;
      }
      int offset = at - earlier;
      int end = Matches.end(bytes, at, offset, last);
      int start = Matches.start(bytes, at, offset, Math.max(anchor, base + offset));
      if (offset > far && end - start < MIN_FAR_LENGTH) {
        at++;
        continue;
      }
      sequences.add(start - anchor, end - start, offset);
      anchor = end;
      at = end;
      int late = Math.min(end - 2, last);
      int lateHash = Matches.hash(Words.getLong(bytes, late), factor);
      table[Matches.slot(lateHash, table)] = Matches.entry(late - base, lateHash);
    }
    return at;
  }

  @Override
  public long memory(int size) {
    return 4L * Matches.tableSize(size, tableBits);
  }
}
