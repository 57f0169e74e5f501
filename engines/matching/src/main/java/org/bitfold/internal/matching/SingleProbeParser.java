package org.bitfold.internal.matching;

import org.bitfold.codec.Words;

/** The fastest parser. At each position it tries only the latest one with the same hash. */
final class SingleProbeParser extends StepwiseParser {
  /**
   * A short match this far back costs about what its literals do, and may hide a better one. Such
   * matches are skipped if {@link #haste} is 0.
   */
  private static final int FAR = 32 << 10;

  /** From this length on, a match is taken at any offset. */
  private static final int MIN_FAR_LENGTH = 8;

  /** Of the positions that a match skips, only the one this far before its end is recorded. */
  private static final int INSET = 2;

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
    // Hashes and matches are loaded in whole words, which start at last or before.
    assert last + Long.BYTES <= bytes.length;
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
      int earlier = base + Matches.position(entry);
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
      int late = Math.min(end - INSET, last);
      int lateHash = Matches.hash(Words.getLong(bytes, late), factor);
      table[Matches.slot(lateHash, table)] = Matches.entry(late - base, lateHash);
    }
    return at;
  }

  @Override
  public long memory(int size) {
    return (long) Integer.BYTES * Matches.tableSize(size, tableBits);
  }
}
