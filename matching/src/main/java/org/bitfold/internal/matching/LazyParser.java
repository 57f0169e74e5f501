package org.bitfold.internal.matching;

import org.bitfold.codec.Words;

/**
 * Searches a chain of all earlier places with the same hash, to a fixed depth, and gives up a match
 * when the next byte starts a better one.
 */
final class LazyParser implements Parser {
  private static final int HEAD_BITS = 19;
  private static final int CHAIN_BITS = 22;

  /** Tables of a quarter of the size cost under 0.5% on 4 MiB of prose. */
  private static final int BITS_SAVED_BY_SMALL_TABLES = 2;

  private static final long FACTOR = Matches.factor(5);

  /** No search goes on past a match this long, which bounds the work on repetitive data. */
  private static final int LONG_ENOUGH = 96;

  /** What a literal costs, in bits, as a rule. */
  private static final int LITERAL_BITS = 5;

  private final int depth;
  private final int headBits;
  private final int chainBits;
  private int[] heads = {};
  private int[] chain = {};
  private int base;
  private int inserted;
  private int lastOffset;
  private int secondOffset;
  private int foundLength;
  private int foundOffset;

  LazyParser(int depth, boolean smallTables) {
    this.depth = depth;
    int saved = smallTables ? BITS_SAVED_BY_SMALL_TABLES : 0;
    headBits = HEAD_BITS - saved;
    chainBits = CHAIN_BITS - saved;
  }

  @Override
  public void start(byte[] bytes, int from, int to) {
    heads = Matches.emptyTable(heads, to - from, headBits);
    chain = Matches.emptyTable(chain, to - from, chainBits);
    base = from;
    inserted = from;
    lastOffset = 1;
    secondOffset = 1;
  }

  @Override
  public void parse(byte[] bytes, int from, int to, Sequences sequences) {
    int last = to - Long.BYTES - 1;
    int anchor = from;
    int at = Math.max(from, base + 1);
    while (at < last) {
      int gain = search(bytes, at, to, 0);
      if (gain == 0) {
        int stride = Matches.stride((at - anchor) / 2, bytes[at]);
        inserted += stride - 1;
        at += stride;
        continue;
      }
      while (at < last && foundLength < LONG_ENOUGH) {
        int toBeat = gain + LITERAL_BITS - 2;
        gain = search(bytes, at + 1, to, toBeat);
        if (gain == toBeat) {
          break;
        }
        at++;
      }
      int earlier = at - foundOffset;
      int before = Matches.lengthBefore(bytes, earlier, at, Math.min(at - anchor, earlier - base));
      sequences.add(at - before - anchor, before + foundLength, foundOffset);
      secondOffset = lastOffset;
      lastOffset = foundOffset;
      at += foundLength;
      anchor = at;
    }
  }

  /** Records the match that saves the most bits, if more than {@code toBeat}; returns the most. */
  private int search(byte[] bytes, int at, int to, int toBeat) {
    int best = consider(bytes, at, lastOffset, to, 8, toBeat);
    best = consider(bytes, at, secondOffset, to, 10, best);
    int[] chain = this.chain;
    int mask = chain.length - 1;
    int entry = 0;
    int hash = 0;
    for (int i = Math.min(inserted, at); i <= at; i++) {
      hash = Matches.hash(Words.getLong(bytes, i), FACTOR);
      int slot = Matches.slot(hash, heads);
      entry = heads[slot];
      chain[(i - base) & mask] = entry;
      heads[slot] = Matches.entry(i - base, hash);
    }
    inserted = at + 1;
    int nearest = 0;
    for (int i = 0; i < depth && best < LITERAL_BITS * LONG_ENOUGH; i++) {
      int position = entry >>> Matches.TAG_BITS;
      int offset = at - base - position;
      // A chain ends at position 0, or where a newer position has taken over its link.
      if (offset <= nearest) {
        break;
      }
      nearest = offset;
      boolean likely = Matches.hasTag(entry, hash);
      entry = chain[position & mask];
      if (likely) {
        best = consider(bytes, at, offset, to, 11 + Chunk.offsetBits(offset), best);
      }
    }
    return best;
  }

  private int consider(byte[] bytes, int at, int offset, int to, int bits, int best) {
    int length = Matches.length(bytes, at - offset, at, to);
    int gain = LITERAL_BITS * length - bits;
    if (gain <= best || length < 3) {
      return best;
    }
    foundLength = length;
    foundOffset = offset;
    return gain;
  }

  @Override
  public long memory(int size) {
    return 4L * (Matches.tableSize(size, headBits) + Matches.tableSize(size, chainBits));
  }
}
