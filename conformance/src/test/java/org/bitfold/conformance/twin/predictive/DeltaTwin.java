package org.bitfold.conformance.twin.predictive;

import org.bitfold.conformance.twin.Cursor;

/** The {@code delta} payload. */
public final class DeltaTwin {
  private DeltaTwin() {}

  public static byte[] decode(Cursor in, int n) {
    int stride = in.varint(1, 1 << 24, "the stride");
    byte[] out = in.bytes(n);
    for (int i = stride; i < n; i++) {
      out[i] = (byte) (out[i] + out[i - stride]);
    }
    return out;
  }
}
