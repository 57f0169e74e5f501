package org.bitfold.huffman;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.BitWriter;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.HuffmanLengths;
import org.bitfold.internal.explain.Show;

/**
 * A Huffman code that both sides rebuild from the bytes seen, after each batch of them.
 *
 * <p>Mending a tree after every byte (FGK, Vitter) walks it twice a byte. Between rebuilds this is
 * a table look-up, and batches start small so that the code still learns quickly.
 */
final class AdaptiveCode {
  static final int SYMBOLS = 256;
  private static final int FIRST_BATCH = 16;
  private static final int MAX_BATCH = 2048;

  /**
   * What an occurrence adds to a weight that starts at 1, so that unseen bytes soon cost little.
   */
  private static final int OCCURRENCE = 16;

  /** Weights are halved past this total, so old bytes fade, and no code is longer than 27 bits. */
  private static final int MAX_TOTAL = 1 << 17;

  private static final int MAX_LENGTH = 32;
  private static final int TABLE_BITS = 10;

  // An entry of the decoding table:
  //
  //   15       8 7           0
  //   [  byte  ][ code length ]
  private static final int SYMBOL_SHIFT = 8;
  private static final int LENGTH_MASK = (1 << SYMBOL_SHIFT) - 1;

  private final long[] weights = new long[SYMBOLS];
  private final HuffmanLengths huffman = new HuffmanLengths(SYMBOLS);

  /** Each byte's code, first bit lowest. */
  private final int[] codes = new int[SYMBOLS];

  /** The entry for each value of the next bits, or 0 where the code is longer than those. */
  private final int[] table = new int[1 << TABLE_BITS];

  /** The bytes in the order of their codes, and where those of each length end. */
  private final int[] sorted = new int[SYMBOLS];

  private final int[] ends = new int[MAX_LENGTH + 2];
  private int[] lengths = {};

  void encode(Source block, Sink payload) throws IOException {
    BitWriter out = new BitWriter(payload);
    forget();
    for (int done = 0; block.hasRemaining(); ) {
      rebuild();
      for (int end = done + batch(done, block.remaining()); done < end; done++) {
        int symbol = block.readByte();
        out.write(codes[symbol], lengths[symbol]);
        count(symbol);
      }
    }
    out.finish();
  }

  void decode(Source payload, Sink block) throws IOException {
    byte[] in = payload.array();
    long bit = 8L * payload.position();
    forget();
    for (int done = 0; block.remaining() > 0; ) {
      rebuild();
      fillTable();
      for (int end = done + batch(done, block.remaining()); done < end; done++) {
        // Past the payload's end this reads zeros, and the check below then fails.
        long bits = Words.getLong(in, (int) (bit >>> 3), payload.limit()) >>> (bit & 7);
        int entry = table[(int) bits & (table.length - 1)];
        entry = entry != 0 ? entry : findLong(bits);
        int symbol = entry >>> SYMBOL_SHIFT;
        bit += entry & LENGTH_MASK;
        block.writeByte(symbol);
        count(symbol);
      }
      if (bit > 8L * payload.limit()) {
        throw new CorruptDataException("the codes end early, before byte " + done);
      }
    }
  }

  void forget() {
    Arrays.fill(weights, 1);
  }

  void count(int symbol) {
    weights[symbol] += OCCURRENCE;
  }

  /** Returns a byte's code as text, with its first bit on the left. */
  String digits(int symbol) {
    return Show.firstBitLeft(codes[symbol], lengths[symbol]);
  }

  /** Returns the size of the next batch, which grows by a quarter of the bytes coded so far. */
  static int batch(int done, int left) {
    return Math.min(left, Math.min(MAX_BATCH, FIRST_BATCH + done / 4));
  }

  void rebuild() {
    long total = 0;
    for (long weight : weights) {
      total += weight;
    }
    if (total > MAX_TOTAL) {
      for (int symbol = 0; symbol < SYMBOLS; symbol++) {
        weights[symbol] = (weights[symbol] + 1) / 2;
      }
    }
    lengths = huffman.of(weights, MAX_LENGTH);
    Arrays.fill(ends, 0);
    for (int length : lengths) {
      ends[length + 1]++;
    }
    for (int length = 1; length < ends.length; length++) {
      ends[length] += ends[length - 1];
    }
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      sorted[ends[lengths[symbol]]++] = symbol;
    }
    // Counting up at the top of a word appends the zeros that a longer code needs.
    int code = 0;
    for (int symbol : sorted) {
      codes[symbol] = Integer.reverse(code);
      code += 1 << (Integer.SIZE - lengths[symbol]);
    }
  }

  private void fillTable() {
    Arrays.fill(table, 0);
    for (int i = 0; i < ends[TABLE_BITS]; i++) {
      int symbol = sorted[i];
      for (int index = codes[symbol]; index < table.length; index += 1 << lengths[symbol]) {
        table[index] = symbol << SYMBOL_SHIFT | lengths[symbol];
      }
    }
  }

  /** Walks down the canonical tree, in which each level has its leaves first. */
  private int findLong(long bits) {
    int node = 0;
    for (int length = 1; ; length++) {
      node = 2 * node + ((int) (bits >>> (length - 1)) & 1);
      int leaves = ends[length] - ends[length - 1];
      if (node < leaves) {
        return sorted[ends[length - 1] + node] << SYMBOL_SHIFT | length;
      }
      node -= leaves;
    }
  }
}
