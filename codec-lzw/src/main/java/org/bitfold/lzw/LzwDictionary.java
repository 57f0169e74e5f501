package org.bitfold.lzw;

import java.util.Arrays;
import org.bitfold.internal.entropy.GoldenRatio;

/**
 * The LZW encoder's dictionary, and the parse that fills it: take the longest known phrase, give
 * its code, and learn that phrase plus the next byte.
 *
 * <p>{@code abababa} gives a (learning 256 = ab), b (257 = ba), 256 (258 = aba) and 258. The last
 * is the code that a decoder meets before it has completed it.
 *
 * <p>An entry is the code of its prefix and its last byte, and an open-addressed table finds it.
 * Its slot comes from a hash of the phrase's bytes, not of the prefix's code. So the next slot is
 * known before the last one has loaded, and the cache misses of a phrase overlap. Slots have two
 * bytes, so that even a table three quarters empty, where probes rarely collide, fits the cache.
 */
final class LzwDictionary {
  static final int LITERALS = 256;
  static final int NO_PHRASE = -1;

  // A phrase's hash starts as the seed, and is multiplied by the 32-bit FNV prime for each byte.
  private static final int HASH_SEED = 1;
  private static final int HASH_PRIME = 0x01000193;

  private static final int TWO_BYTE_PHRASES = LITERALS * LITERALS;

  // The slots for each entry, with the number of entries rounded up to a power of two.
  private static final int SLOTS_PER_ENTRY = 4;
  private static final int WIDE_SLOTS_PER_ENTRY = 2;

  /**
   * Only crafted input collides this often. The phrase then counts as new, which stays decodable.
   */
  private static final int MAX_PROBES = 128;

  /** The low 16 bits of each slot's code; 0 is an empty slot. */
  private final char[] slots;

  /** The high 8 bits, in a dictionary that needs them. */
  private final byte[] highSlots;

  /**
   * By code, the phrase that it stands for:
   *
   * <pre>
   *  31                8 7           0
   * | the prefix's code |  last byte  |
   * </pre>
   */
  private final int[] entries;

  private final int firstFree;
  private final int capacity;
  private int nextFree;
  private int phrase = NO_PHRASE;
  private int hash;
  private int codeCount;

  /**
   * Creates a dictionary of codes below {@code capacity}, for at most {@code maxBytes} of input
   * between resets.
   */
  LzwDictionary(int firstFree, int capacity, long maxBytes) {
    this.firstFree = firstFree;
    this.capacity = capacity;
    this.nextFree = firstFree;
    this.entries = new int[maxEntries(capacity, maxBytes)];
    this.slots = new char[slotCount(entries.length)];
    this.highSlots = new byte[isWide(entries.length) ? slots.length : 0];
  }

  static long memory(int capacity, long maxBytes) {
    int entries = maxEntries(capacity, maxBytes);
    long slotBytes = Character.BYTES + (isWide(entries) ? 1L : 0L);
    return (long) Integer.BYTES * entries + slotBytes * slotCount(entries);
  }

  private static boolean isWide(int entries) {
    return entries > 1 << Character.SIZE;
  }

  private static int maxEntries(int capacity, long maxBytes) {
    // Only 65,536 phrases have two bytes; every other entry takes two bytes of input or more.
    return (int)
        Math.min(capacity, LITERALS + 2 + Math.min(maxBytes, maxBytes / 2 + TWO_BYTE_PHRASES));
  }

  private static int slotCount(int entries) {
    int powerOfTwo = 2 * Integer.highestOneBit(entries - 1);
    return (isWide(entries) ? WIDE_SLOTS_PER_ENTRY : SLOTS_PER_ENTRY) * powerOfTwo;
  }

  boolean isSizedFor(long maxBytes) {
    return maxEntries(capacity, maxBytes) == entries.length;
  }

  void reset() {
    nextFree = firstFree;
    phrase = NO_PHRASE;
    Arrays.fill(slots, (char) 0);
    Arrays.fill(highSlots, (byte) 0);
  }

  /** Returns how many codes the last {@link #parse} gave. */
  int codeCount() {
    return codeCount;
  }

  /** Ends the unfinished phrase and returns its code, or {@link #NO_PHRASE}. */
  int endPhrase() {
    int code = phrase;
    phrase = NO_PHRASE;
    return code;
  }

  /**
   * Parses until the input ends or {@code maxCodes} codes are given, and returns the index reached.
   * In the first case a phrase is left unfinished; in the second the next phrase starts there.
   */
  int parse(byte[] in, int from, int to, int[] codes, int maxCodes) {
    char[] slots = this.slots;
    int[] entries = this.entries;
    int mask = slots.length - 1;
    int shift = Integer.numberOfLeadingZeros(mask);
    boolean wide = highSlots.length > 0;
    int at = from;
    int phrase = this.phrase;
    int hash = this.hash;
    int count = 0;
    if (phrase == NO_PHRASE && at < to) {
      phrase = in[at++] & 0xFF;
      hash = extend(HASH_SEED, phrase);
    }
    bytes:
    for (; at < to; at++) {
      int next = in[at] & 0xFF;
      hash = extend(hash, next);
      int key = (phrase << Byte.SIZE) | next;
      int home = (hash * GoldenRatio.PRIME_32) >>> shift;
      int slot = home;
      int code;
      while ((code =
              slots[slot & mask] | (wide ? (highSlots[slot & mask] & 0xFF) << Character.SIZE : 0))
          != 0) {
        if (entries[code] == key) {
          phrase = code;
          continue bytes;
        }
        if (++slot - home == MAX_PROBES) {
          break;
        }
      }
      if (nextFree < entries.length) {
        learn(key, slot & mask);
      }
      codes[count++] = phrase;
      if (count == maxCodes) {
        phrase = NO_PHRASE;
        break;
      }
      phrase = next;
      hash = extend(HASH_SEED, next);
    }
    this.phrase = phrase;
    this.hash = hash;
    codeCount = count;
    return at;
  }

  private void learn(int key, int slot) {
    entries[nextFree] = key;
    slots[slot] = (char) nextFree;
    if (highSlots.length > 0) {
      highSlots[slot] = (byte) (nextFree >>> Character.SIZE);
    }
    nextFree++;
  }

  private static int extend(int hash, int next) {
    return hash * HASH_PRIME + next + 1;
  }
}
