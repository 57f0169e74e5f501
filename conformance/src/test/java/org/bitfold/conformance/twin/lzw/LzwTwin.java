package org.bitfold.conformance.twin.lzw;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitfold.conformance.twin.Cursor;

/** The {@code lzw} payload. */
public final class LzwTwin {
  private LzwTwin() {}

  public static byte[] decode(Cursor in, int n) {
    int maxWidth = in.bits(7);
    boolean fixed = in.bit() == 1;
    rejectIf(maxWidth < 9 || maxWidth > 24, "the maximum width is out of range");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    while (out.size() < n) {
      long count = in.u32();
      rejectIf(count < 1 || count > n - out.size(), "a segment's count is out of range");
      out.writeBytes(segment(in, (int) count, maxWidth, fixed));
    }
    return out.toByteArray();
  }

  private static byte[] segment(Cursor in, int count, int maxWidth, boolean fixed) {
    List<byte[]> entries = new ArrayList<>();
    for (int value = 0; value < 256; value++) {
      entries.add(new byte[] {(byte) value});
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] previous = {};
    for (int k = 0; out.size() < count; k++) {
      int code = in.bits(fixed ? maxWidth : Math.min(maxWidth, ceilLog2(256 + k)));
      rejectIf(code >= 256 + k, "a code names no entry");
      boolean completedByItself = code == entries.size();
      byte[] output = completedByItself ? append(previous, previous[0]) : entries.get(code);
      if (k > 0 && entries.size() < (1 << maxWidth)) {
        entries.add(append(previous, output[0]));
      }
      out.writeBytes(output);
      previous = output;
    }
    rejectIf(out.size() > count, "output passes the segment's count");
    in.skipPadding();
    return out.toByteArray();
  }

  private static int ceilLog2(int value) {
    int exponent = 0;
    while ((1 << exponent) < value) {
      exponent++;
    }
    return exponent;
  }

  private static byte[] append(byte[] start, byte last) {
    byte[] joined = Arrays.copyOf(start, start.length + 1);
    joined[start.length] = last;
    return joined;
  }
}
