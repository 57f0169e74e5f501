package org.bitfold.internal.records.split;

import org.bitfold.internal.entropy.GoldenRatio;

/** A hash table that numbers keys in the order in which they are first seen, up to a capacity. */
final class Keys {
  private final long[] keys;

  /** By number: the key's slot, so that {@link #clear} touches only slots that are in use. */
  private final char[] slots;

  /** By slot: a key's number plus one, or 0 if the slot is empty. It is at most half full. */
  private final char[] table;

  private int count;

  /** Takes a capacity that is a power of two, and at most 32768. */
  Keys(int capacity) {
    keys = new long[capacity];
    slots = new char[capacity];
    table = new char[2 * capacity];
  }

  static long memory(int capacity) {
    return (long) capacity * (Long.BYTES + 3 * Character.BYTES);
  }

  void clear() {
    for (; count > 0; count--) {
      table[slots[count - 1]] = 0;
    }
  }

  int count() {
    return count;
  }

  boolean isFull() {
    return count == keys.length;
  }

  long key(int number) {
    return keys[number];
  }

  /** Returns a key's number. Once the table is full, all new keys share the last number. */
  int number(long key) {
    int mask = table.length - 1;
    int slot = (int) ((key * GoldenRatio.FRACTION_64) >>> Long.numberOfLeadingZeros(mask));
    for (int probes = 0; table[slot] != 0; slot = (slot + 1) & mask) {
      // After too many collisions a key shares another's number, which keeps the time linear.
      if (keys[table[slot] - 1] == key || ++probes == Skeleton.MAX_PROBES) {
        return table[slot] - 1;
      }
    }
    if (!isFull()) {
      keys[count] = key;
      slots[count] = (char) slot;
      table[slot] = (char) ++count;
    }
    return count - 1;
  }
}
