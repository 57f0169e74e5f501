package org.bitfold.internal.matching;

import org.bitfold.codec.Words;

/** The fastest search: look at the last place with the same hash, and take a match that pays. */
final class SingleProbeParser implements Parser {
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
  private int base;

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
  public void parse(byte[] bytes, int from, int to, Sequences sequences) {
    int[] table = this.table;
    int base = this.base;
    int last = to - Long.BYTES;
    int far = haste == 0 ? FAR : Integer.MAX_VALUE;
    int anchor = from;
    int at = Math.max(from, base + 1);
    while (at < last) {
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
      int length = Matches.length(bytes, earlier, at, to);
      int before = Matches.lengthBefore(bytes, earlier, at, Math.min(at - anchor, earlier - base));
      if (at - earlier > far && before + length < MIN_FAR_LENGTH) {
        at++;
        continue;
      }
      sequences.add(at - before - anchor, before + length, at - earlier);
      at += length;
      anchor = at;
      if (at < last) {
        int endHash = Matches.hash(Words.getLong(bytes, at - 2), factor);
        table[Matches.slot(endHash, table)] = Matches.entry(at - 2 - base, endHash);
      }
    }
  }

  @Override
  public long memory(int size) {
    return 4L * Matches.tableSize(size, tableBits);
  }
}
