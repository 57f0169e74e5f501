package org.bitfold.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.bitfold.codec.insight.Needle;
import org.jspecify.annotations.Nullable;

/**
 * Looks for all needles in one pass, by the method of Aho and Corasick. A state is a prefix of some
 * needle. If the next byte does not extend it, the state falls back to its longest proper suffix
 * that is a state too.
 */
final class ManyNeedles implements Finder {
  private static final int ROOT = 0;
  private static final int BYTE_VALUES = 1 << Byte.SIZE;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /** The edges that leave the root, by byte. Most bytes of a text are met there. */
  private final int[] fromRoot = new int[BYTE_VALUES];

  /** All other edges: a hash table of the states that they lead to, with 0 in an empty slot. */
  private final int[] slots;

  // By state.
  private final int[] parents;
  private final byte[] lastBytes;
  private final int[] fallbacks;
  private final boolean[] endsANeedle;

  /** By byte: the mask with which every needle compares it. */
  private final byte[] masks;

  private int states = 1;

  ManyNeedles(List<Needle> needles, byte[] masks) {
    this.masks = masks;
    int most = Math.toIntExact(1 + needles.stream().mapToLong(Needle::length).sum());
    slots = new int[Math.multiplyExact(4, Integer.highestOneBit(most))];
    parents = new int[most];
    lastBytes = new byte[most];
    fallbacks = new int[most];
    endsANeedle = new boolean[most];
    // A state's fallback is shorter than itself, so the needles grow by one byte in each round.
    List<Needle> longestFirst = new ArrayList<>(needles);
    longestFirst.sort(Comparator.comparingInt(needle -> -needle.length()));
    int[] reached = new int[needles.size()];
    for (int depth = 0; depth < longestFirst.get(0).length(); depth++) {
      for (int i = 0; i < reached.length && depth < longestFirst.get(i).length(); i++) {
        Needle needle = longestFirst.get(i);
        reached[i] = extend(reached[i], (byte) needle.bitsAt(depth));
        endsANeedle[reached[i]] |= depth == needle.length() - 1;
      }
    }
  }

  /**
   * Returns the one mask with which the needles compare each byte, or null if there is none. There
   * is one if they are all exact, or all ignore case.
   */
  static byte @Nullable [] commonMasks(List<Needle> needles) {
    byte[] masks = new byte[BYTE_VALUES];
    Arrays.fill(masks, (byte) -1);
    BitSet places = new BitSet();
    for (Needle needle : needles) {
      for (int i = 0; i < needle.length(); i++) {
        places.set(needle.maskAt(i) * BYTE_VALUES + needle.bitsAt(i));
      }
    }
    BitSet matched = new BitSet();
    for (int place : places.stream().toArray()) {
      for (int value = 0; value < BYTE_VALUES; value++) {
        if ((value & (place / BYTE_VALUES)) == place % BYTE_VALUES) {
          if (matched.get(value) || value == '\n') {
            return null;
          }
          matched.set(value);
          masks[value] = (byte) (place / BYTE_VALUES);
        }
      }
    }
    return masks;
  }

  @Override
  public int findEnd(byte[] bytes, int from, int to) {
    int state = ROOT;
    for (int at = from; at < to; at++) {
      state = next(state, (byte) (bytes[at] & masks[bytes[at] & 0xFF]));
      if (endsANeedle[state]) {
        return at + 1;
      }
    }
    return -1;
  }

  private int extend(int parent, byte value) {
    int[] edges = parent == ROOT ? fromRoot : slots;
    int edge = parent == ROOT ? value & 0xFF : slotOf(parent, value);
    if (edges[edge] == ROOT) {
      int state = states++;
      parents[state] = parent;
      lastBytes[state] = value;
      fallbacks[state] = parent == ROOT ? ROOT : next(fallbacks[parent], value);
      endsANeedle[state] = endsANeedle[fallbacks[state]];
      edges[edge] = state;
    }
    return edges[edge];
  }

  private int next(int state, byte value) {
    for (int suffix = state; suffix != ROOT; suffix = fallbacks[suffix]) {
      int extended = slots[slotOf(suffix, value)];
      if (extended != ROOT) {
        return extended;
      }
    }
    return fromRoot[value & 0xFF];
  }

  /** Returns the slot that holds an edge, or else the empty one where it belongs. */
  private int slotOf(int parent, byte value) {
    int mask = slots.length - 1;
    long hash = ((long) parent * BYTE_VALUES + value) * GOLDEN_RATIO;
    int slot = (int) (hash >>> Integer.SIZE) & mask;
    while (slots[slot] != ROOT
        && (parents[slots[slot]] != parent || lastBytes[slots[slot]] != value)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
