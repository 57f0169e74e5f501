package org.bitfold.conformance.twin.bwt;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.conformance.twin.Cursor;

/** The {@code move-to-front} payload. */
public final class MoveToFrontTwin {
  private MoveToFrontTwin() {}

  public static byte[] decode(Cursor in, int n) {
    List<Byte> values = new ArrayList<>();
    for (int value = 0; value < 256; value++) {
      values.add((byte) value);
    }
    byte[] out = new byte[n];
    for (int i = 0; i < n; i++) {
      int rank = in.u8();
      out[i] = values.remove(rank);
      values.add(0, out[i]);
    }
    return out;
  }
}
