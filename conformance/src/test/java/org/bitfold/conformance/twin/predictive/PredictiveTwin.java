package org.bitfold.conformance.twin.predictive;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.io.ByteArrayOutputStream;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.entropy.PrefixTwin;

/** The {@code predictive} payload: plain parts and frames, in turn. */
public final class PredictiveTwin {
  private PredictiveTwin() {}

  public static byte[] decode(Cursor in, int n) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    while (out.size() < n) {
      out.writeBytes(plain(in, n - out.size()));
      if (out.size() < n) {
        out.writeBytes(FramesTwin.decode(in, n - out.size()));
        rejectIf(out.size() > n, "frames pass the end");
      }
    }
    return out.toByteArray();
  }

  private static byte[] plain(Cursor in, int left) {
    byte[] out = PrefixTwin.decode(in, in.varint(0, left, "a plain part's length"));
    for (int i = 1; i < out.length; i++) {
      out[i] = (byte) (out[i] + out[i - 1]);
    }
    return out;
  }
}
