package org.bitfold.deflate;

import static org.bitfold.deflate.DecodingTable.allBits;
import static org.bitfold.deflate.DecodingTable.isLiteral;
import static org.bitfold.deflate.DecodingTable.isSpecial;
import static org.bitfold.deflate.DecodingTable.literal;
import static org.bitfold.deflate.DecodingTable.number;

import org.bitfold.CorruptDataException;

/**
 * Decodes the literals and matches of one block. A fast loop takes the common symbols, and leaves
 * each other one to a careful step: a long code, the block's end, an error, or a symbol near the
 * end of the buffered input.
 */
record SymbolDecoder(DecodingTable main, DecodingTable distances) {
  /**
   * The most bits that one round of the fast loop consumes: two literals, and then a third literal
   * or a match from one peek. A round starts only if this many are buffered, so it needs no check.
   */
  private static final int BITS_PER_ROUND = 2 * DecodingTable.MAIN_BITS + BitInput.PEEK_BITS;

  /** The fast loop is called for this many bytes at a time, so that the JIT compiles it early. */
  private static final int STEP = 4 << 10;

  /** Returns true at the block's end, and false if the window is full or the bits run out. */
  boolean decode(BitInput in, Window out) throws CorruptDataException {
    while (true) {
      decodeCommon(in, out, main.entries, distances.entries);
      assert !in.isOverdrawn() && in.canPeek();
      if (out.isFull()) {
        return false;
      }
      int start = in.position;
      long bits = in.peek();
      int entry = main.find(bits);
      boolean isMatch = !isLiteral(entry) && !isSpecial(entry);
      int distanceEntry = isMatch ? distances.find(bits >>> entry) : 0;
      int size = allBits(entry) + allBits(distanceEntry);
      if (!in.has(size)) {
        return false;
      }
      if (isMatch) {
        copyMatch(number(entry, bits), distanceEntry, bits >>> entry, out);
      } else if (isLiteral(entry)) {
        out.bytes[out.position++] = literal(entry);
      } else if (!DecodingTable.isEndOfBlock(entry)) {
        throw new CorruptDataException("an impossible code stands for no literal or length");
      }
      in.position = start + size;
      if (isSpecial(entry)) {
        return true;
      }
    }
  }

  private static void copyMatch(int length, int distanceEntry, long bits, Window out)
      throws CorruptDataException {
    if (isSpecial(distanceEntry)) {
      throw new CorruptDataException("an impossible code stands for no distance");
    }
    int distance = number(distanceEntry, bits);
    int before = out.position - out.floor;
    if (distance > before) {
      throw new CorruptDataException(
          "a distance of " + distance + " reaches before the start, " + before + " bytes back");
    }
    Window.copyMatch(out.bytes, out.position, length, distance);
    out.position += length;
  }

  /**
   * The fast loop. Each entry is looked up with what is left of the last peek, so that it need not
   * wait for the next peek. A match with codes from the tables takes at most 11 + 5 + 9 + 13 of the
   * 57 bits, and the next look-up 11.
   */
  private static void decodeCommon(BitInput in, Window out, int[] main, int[] distances) {
    byte[] source = in.bytes;
    byte[] target = out.bytes;
    int position = in.position;
    int at = out.position;
    int floor = out.floor;
    int lastPosition = in.limit - BITS_PER_ROUND;
    int stop = Math.min(out.capacity(), at + STEP);
    long bits = BitInput.peek(source, position);
    int entry = lookUp(main, bits);
    while (position <= lastPosition && at < stop) {
      if (isLiteral(entry)) {
        target[at++] = literal(entry);
        position += allBits(entry);
        bits >>>= entry;
        entry = lookUp(main, bits);
        if (isLiteral(entry)) {
          target[at++] = literal(entry);
          position += allBits(entry);
          bits >>>= entry;
          entry = lookUp(main, bits);
          if (isLiteral(entry)) {
            target[at++] = literal(entry);
            position += allBits(entry);
            entry = lookUp(main, bits >>> entry);
            bits = BitInput.peek(source, position);
            continue;
          }
        }
        bits = BitInput.peek(source, position);
      }
      int length = number(entry, bits);
      bits >>>= entry;
      int distanceEntry = lookUp(distances, bits);
      int distance = number(distanceEntry, bits);
      // The two entries are tested as one and summed as one. Their counts are too small to carry.
      if (isSpecial(entry | distanceEntry) || at - distance < floor) {
        break;
      }
      position += allBits(entry + distanceEntry);
      entry = lookUp(main, bits >>> distanceEntry);
      bits = BitInput.peek(source, position);
      Window.copyMatch(target, at, length, distance);
      at += length;
    }
    in.position = position;
    out.position = at;
  }

  /** A mask made from the length lets the JIT drop the bounds check. */
  private static int lookUp(int[] entries, long bits) {
    return entries[(int) bits & (entries.length - 1)];
  }
}
