package org.bitfold.conformance.twin.arithmetic;

import java.util.Arrays;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.entropy.RangeTwin;

/** The payload of arithmetic. */
public final class ArithmeticTwin {
  /** The nodes of all orders share one numbering; order 0 comes first. */
  private static final int ORDER_1 = 256;

  private static final int ORDER_2 = ORDER_1 + 256 * 256;

  private ArithmeticTwin() {}

  public static byte[] decode(Cursor in, int n) {
    int order = in.varint(0, 2, "the order");
    RangeTwin bits = new RangeTwin(in);
    int r = Math.max(8, Math.min(18, Integer.toBinaryString(n).length()));
    int[] shares = new int[ORDER_2 + (16 << r)];
    int[] counts = new int[shares.length];
    byte[] out = new byte[n];
    for (int at = 0; at < n; at++) {
      int last = at < 1 ? 0 : Byte.toUnsignedInt(out[at - 1]);
      int second = at < 2 ? 0 : Byte.toUnsignedInt(out[at - 2]);
      int prefix = 1;
      for (int half = 0; half < 2; half++) {
        long product = (65_536L * second + 256L * last + prefix) * 0x9E3779B1L;
        int row = (int) ((product % (1L << 32)) >> (32 - r));
        int halfPrefix = 1;
        while (halfPrefix < 16) {
          int[] nodes = {prefix, ORDER_1 + 256 * last + prefix, ORDER_2 + 16 * row + halfPrefix};
          int bit = bit(bits, shares, counts, Arrays.copyOf(nodes, order + 1));
          prefix = 2 * prefix + bit;
          halfPrefix = 2 * halfPrefix + bit;
        }
      }
      out[at] = (byte) (prefix - 256);
    }
    return out;
  }

  private static int bit(RangeTwin bits, int[] shares, int[] counts, int[] nodes) {
    int p = 32_768;
    for (int node : nodes) {
      p += (((shares[node] >> 6) - p) * (4096 * counts[node] / (counts[node] + 2))) >> 12;
    }
    int bit = bits.bit(Math.max(1, p));
    // A long, because the product below passes 32 bits.
    long t = bit == 1 ? (1 << 22) - 1 : 0;
    for (int node : nodes) {
      shares[node] += (int) (((t - shares[node]) * (65_536 / (counts[node] + 1))) >> 16);
      counts[node] = Math.min(1023, counts[node] + 1);
    }
    return bit;
  }
}
