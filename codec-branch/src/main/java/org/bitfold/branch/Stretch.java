package org.bitfold.branch;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;

/**
 * A stretch of code within a block, and the change to its sites.
 *
 * <p>A call at address 100 with the distance 895, and one at 200 with 795, both reach address 1000
 * on x86. Adding each site's own address turns them into the same bytes, which matches can find.
 *
 * @param offset where it starts in the block
 * @param address the low 32 bits of its first byte's address
 * @param reach the most bits in a distance; a larger value is probably data, and is left alone
 */
record Stretch(int offset, int length, int address, int reach) {
  int end() {
    return offset + length;
  }

  /** Reads what {@link #write} wrote, and sets the kinds. */
  static Stretch read(Source in, int lastEnd, int blockLength, boolean[] kinds)
      throws CorruptDataException {
    int offset = lastEnd + in.readVarint("the gap before a stretch", 0, blockLength - lastEnd);
    Stretch stretch =
        new Stretch(
            offset,
            in.readVarint("the length of a stretch", 1, blockLength - offset),
            in.readInt(),
            in.readVarint("the reach", 1, Integer.SIZE));
    Arrays.fill(kinds, false);
    for (int left = in.readVarint("the number of kinds", 1, kinds.length); left > 0; left--) {
      kinds[in.readByte()] = true;
    }
    return stretch;
  }

  void write(int lastEnd, boolean[] kinds, Sink out) throws IOException {
    out.writeVarint(offset - lastEnd);
    out.writeVarint(length);
    out.writeInt(address);
    out.writeVarint(reach);
    int count = 0;
    for (boolean changed : kinds) {
      count += changed ? 1 : 0;
    }
    out.writeVarint(count);
    for (int kind = 0; kind < kinds.length; kind++) {
      if (kinds[kind]) {
        out.writeByte(kind);
      }
    }
  }

  /**
   * Makes distances absolute if the sign is 1, and relative again if it is -1. Both ways meet the
   * same sites, since the search skips the only bytes that change.
   */
  void convert(InstructionSet set, boolean[] kinds, byte[] bytes, int blockStart, int sign) {
    int start = blockStart + offset;
    Sites sites = new Sites(set, bytes, start, start + length, kinds);
    for (int site = sites.next(); site >= 0; site = sites.next()) {
      int kind = set.kind(bytes, site);
      int word = Words.getInt(bytes, site);
      int moved = move(set, kind, set.distance(word, kind), site - start, sign);
      Words.putInt(bytes, site, set.withDistance(word, kind, moved));
    }
  }

  /**
   * Adds or subtracts a site's origin, if the distance is within the reach. The result wraps around
   * within the reach, so the decoder's test picks the same sites as the encoder's.
   */
  int move(InstructionSet set, int kind, int distance, int siteOffset, int sign) {
    int bits = Math.min(reach, set.distanceBits(kind));
    return signExtend(distance, bits) == distance
        ? signExtend(distance + sign * set.origin(address + siteOffset, kind), bits)
        : distance;
  }

  /** Returns the low bits of a value as a signed number. */
  static int signExtend(int value, int bits) {
    int unused = Integer.SIZE - bits;
    return (value << unused) >> unused;
  }
}
