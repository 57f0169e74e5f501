package org.bitfold.conformance.twin;

/** The {@code delta} payload. */
final class DeltaTwin {
  private DeltaTwin() {}

  static byte[] decode(Cursor in, int n) {
    int stride = in.varint(1, 1 << 24, "the stride");
    byte[] out = in.bytes(n);
    for (int i = stride; i < n; i++) {
      out[i] = (byte) (out[i] + out[i - stride]);
    }
    return out;
  }
}
