package org.bitfold.gzip;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;

/** Spells out deflate blocks bit by bit, also those that no encoder would write. */
final class Blocks {
  private final BitSet bits = new BitSet();
  private int size;

  Blocks field(int value, int width) {
    for (int i = 0; i < width; i++) {
      bits.set(size++, (value >>> i & 1) == 1);
    }
    return this;
  }

  Blocks code(int value, int width) {
    return field(Integer.reverse(value) >>> (32 - width), width);
  }

  Blocks lastFixed() {
    return field(1, 1).field(1, 2);
  }

  /** Writes a literal, the end of the block, or a length symbol, in the fixed code. */
  Blocks fixed(int symbol) {
    if (symbol < 144) {
      return code(0b00110000 + symbol, 8);
    } else if (symbol < 256) {
      return code(0b110010000 + symbol - 144, 9);
    }
    return symbol < 280 ? code(symbol - 256, 7) : code(0b11000000 + symbol - 280, 8);
  }

  Blocks lastDynamic(int mainCount, int distanceCount, int headerCount) {
    field(1, 1).field(2, 2);
    return field(mainCount - 257, 5).field(distanceCount - 1, 5).field(headerCount - 4, 4);
  }

  /** Starts a last block with these code lengths by symbol, each written plainly in four bits. */
  Blocks lastDynamic(Map<Integer, Integer> main, Map<Integer, Integer> distances) {
    lastDynamic(286, 30, 19);
    for (int place = 0; place < 19; place++) {
      field(place < 3 ? 0 : 4, 3);
    }
    for (int symbol = 0; symbol < 286 + 30; symbol++) {
      code(
          symbol < 286 ? main.getOrDefault(symbol, 0) : distances.getOrDefault(symbol - 286, 0), 4);
    }
    return this;
  }

  byte[] toBytes() {
    return Arrays.copyOf(bits.toByteArray(), (size + 7) / 8);
  }

  byte[] asMemberOf(String content) {
    return Made.member(Made.PLAIN_HEADER, toBytes(), Made.ascii(content));
  }
}
