package org.bitfold.deflate;

import java.util.Arrays;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.Branchless;
import org.bitfold.internal.matching.Matches;

/**
 * Finds matches within deflate's sliding window of 32 KiB.
 *
 * <p>A chain links each position to the nearest earlier one that starts with the same few bytes.
 * There is one chain for each of several spans, such as 4 and 6 bytes. A search for a long match
 * follows the chain of a long span, and so passes over the short matches that fill the others.
 *
 * <p>A link is only a hint, and the caller compares the bytes. A rare one is false, and may point
 * before the data's start. A chain ends early where another string has taken its slot in the hash
 * table. And the links are a ring as long as the window, so linking ahead of a search overwrites
 * the oldest ones in its reach.
 */
final class WindowChains {
  private static final int WINDOW_BITS = 15;

  /** The greatest distance of a match. */
  static final int WINDOW = 1 << WINDOW_BITS;

  /**
   * The link of a position that has no earlier one in reach. It is greater than any distance, and
   * its bits are all ones, so it also serves as a mask.
   */
  static final int NONE = 2 * WINDOW - 1;

  /**
   * The bytes that an array must have after its data. Hashing and {@link #matchLength} load whole
   * words, each of which starts inside the data and so passes its end by less than a word. The
   * bytes there change no result.
   */
  static final int SLACK = Long.BYTES;

  private static final long WORD_FACTOR = Matches.factor(Long.BYTES);

  /**
   * The inner loops are called for this many positions at a time, so that the JIT compiles them as
   * whole methods, and early.
   */
  private static final int STEP = 1 << 10;

  /**
   * The numbers 0, 1, 2 and so on. The JIT vectorises a loop that adds an array's elements, but not
   * one that adds its own index.
   */
  private static final int[] STEP_INDEXES = new int[STEP];

  static {
    for (int i = 0; i < STEP; i++) {
      STEP_INDEXES[i] = i;
    }
  }

  private final int[] spans;
  private final int tableBits;
  private final int[][] tables;
  private final int[][] links;

  /** By chain, the first position that has no link yet. */
  private final int[] linked;

  private final boolean[] inUse;
  private int size;

  /** One step's hashes, which become its links. */
  private final int[] row = new int[STEP];

  private final int[] entries = new int[STEP];

  /**
   * Creates a chain for each span.
   *
   * @param tableBits each chain's hash table has at most 2^tableBits entries
   * @param spans the number of bytes that each chain compares
   */
  WindowChains(int tableBits, int... spans) {
    this.spans = spans.clone();
    this.tableBits = tableBits;
    tables = new int[spans.length][0];
    links = new int[spans.length][0];
    linked = new int[spans.length];
    inUse = new boolean[spans.length];
  }

  /**
   * Forgets all earlier data, and prepares for data that starts at index 0 and has at most this
   * size.
   */
  void start(int size) {
    this.size = size;
    Arrays.fill(linked, 0);
    Arrays.fill(inUse, false);
  }

  /** A chain is made or emptied on its first use, so one that is never wanted costs nothing. */
  private void use(int chain) {
    tables[chain] = Matches.emptyTable(tables[chain], 2 * size, tableBits);
    if (links[chain].length < ringSize(size)) {
      links[chain] = new int[ringSize(size)];
    }
    inUse[chain] = true;
  }

  private static int ringSize(int size) {
    return Matches.tableSize(size, WINDOW_BITS);
  }

  /** Returns the links of a chain that has been extended, for {@link #link}. */
  int[] links(int chain) {
    return links[chain];
  }

  /** Returns the distance from a position to the next on its chain, or {@link #NONE}. */
  static int link(int[] links, int position) {
    return links[position & (links.length - 1)];
  }

  /**
   * Links a chain's positions up to {@code wanted}, and on to the end of that step. Those whose
   * span passes the data's end get {@link #NONE} for now, and a true link when more data has come.
   */
  void extend(int chain, byte[] bytes, int wanted, int end) {
    assert end + Long.BYTES <= bytes.length;
    if (!inUse[chain]) {
      use(chain);
    }
    int span = spans[chain];
    int[] ring = links[chain];
    int to = Math.min(end, roundUpToStep(wanted));
    int whole = Math.min(to, end - span + 1);
    int at = linked[chain];
    while (at < whole) {
      // A step never crosses the ring's end. These separate loops take under half the time of a
      // single one, since two are vectorised and the others keep their state in registers.
      int count = Math.min(whole - at, STEP - at % STEP);
      hashFirstWord(bytes, at, Matches.factor(Math.min(span, Long.BYTES)), row, count);
      for (int word = Long.BYTES; word < span; word += Long.BYTES) {
        hashNextWord(bytes, at + Math.min(word, span - Long.BYTES), row, count);
      }
      addPositions(row, at, entries, count);
      exchange(tables[chain], entries, row, count);
      markOutOfWindow(row, count);
      System.arraycopy(row, 0, ring, at & (ring.length - 1), count);
      at += count;
    }
    linked[chain] = at;
    for (; at < to; at++) {
      ring[at & (ring.length - 1)] = NONE;
    }
  }

  private static int roundUpToStep(int position) {
    return (position + STEP - 1) & -STEP;
  }

  /** Leaves the positions before {@code to} out of a chain. Their links must not be read. */
  void skip(int chain, int to) {
    linked[chain] = Math.max(linked[chain], to);
  }

  private static void hashFirstWord(byte[] bytes, int from, long factor, int[] hashes, int count) {
    for (int i = 0; i < count; i++) {
      hashes[i] = Matches.hash(Words.getLong(bytes, from + i), factor);
    }
  }

  private static void hashNextWord(byte[] bytes, int from, int[] hashes, int count) {
    for (int i = 0; i < count; i++) {
      hashes[i] = Matches.hash(Words.getLong(bytes, from + i) + hashes[i], WORD_FACTOR);
    }
  }

  /**
   * An entry of a table is a position plus its hash. So two entries with equal hashes differ by
   * their distance, and others nearly always by a number that is negative or far too large.
   */
  private static void addPositions(int[] hashes, int from, int[] entries, int count) {
    for (int i = 0; i < count; i++) {
      entries[i] = hashes[i] + STEP_INDEXES[i] + from;
    }
  }

  /** Records each entry, and replaces its hash by the difference from the entry that was there. */
  private static void exchange(int[] table, int[] entries, int[] row, int count) {
    for (int i = 0; i < count; i++) {
      int slot = Matches.slot(row[i], table);
      int entry = entries[i];
      row[i] = entry - table[slot];
      table[slot] = entry;
    }
  }

  /** Turns each difference that is not from 1 to {@link #WINDOW} into {@link #NONE}. */
  private static void markOutOfWindow(int[] row, int count) {
    for (int i = 0; i < count; i++) {
      int allOnesIfOutside = Branchless.maskIfNegative((row[i] - 1) | (WINDOW - row[i]));
      row[i] = (row[i] | allOnesIfOutside) & NONE;
    }
  }

  /**
   * Returns how many bytes from {@code at} equal those a distance back, but at most {@code most}.
   * The array must have {@link #SLACK} bytes after {@code at + most}.
   */
  static int matchLength(byte[] bytes, int at, int distance, int most) {
    long difference = Words.getLong(bytes, at) ^ Words.getLong(bytes, at - distance);
    int length = 0;
    while (difference == 0 && length + Long.BYTES < most) {
      length += Long.BYTES;
      difference = Words.getLong(bytes, at + length) ^ Words.getLong(bytes, at + length - distance);
    }
    return Math.min(most, length + Matches.equalFirstBytes(difference));
  }

  /** Returns the memory that the chains need for data of this size. */
  long memory(int size) {
    long perChain = (long) Matches.tableSize(2 * size, tableBits) + ringSize(size);
    return Integer.BYTES * (spans.length * perChain + 2 * STEP);
  }
}
