package org.bitfold.conformance.twin.bwt;

import java.io.ByteArrayOutputStream;
import org.bitfold.conformance.twin.Cursor;

/** The {@code run-length} payload. */
public final class RunLengthTwin {
  private RunLengthTwin() {}

  public static byte[] decode(Cursor in, int n) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int previous = 0;
    int equalInARow = 0;
    while (out.size() < n) {
      int value = in.u8();
      out.write(value);
      equalInARow = value == previous ? equalInARow + 1 : 1;
      previous = value;
      if (equalInARow == 4) {
        int copies = in.varint(0, n - out.size(), "a count");
        for (int i = 0; i < copies; i++) {
          out.write(value);
        }
        equalInARow = 0;
      }
    }
    return out.toByteArray();
  }
}
