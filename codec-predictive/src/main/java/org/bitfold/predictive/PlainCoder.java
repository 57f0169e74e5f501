package org.bitfold.predictive;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.PrefixDecoder;
import org.bitfold.internal.entropy.PrefixEncoder;
import org.bitfold.predictive.errors.ScratchBytes;

/** Codes bytes of no known layout: the difference of each from its left neighbour, prefix-coded. */
final class PlainCoder {
  /**
   * A run of this many zero differences, such as padding, is coded separately. Among other bytes
   * each zero would cost at least a bit.
   */
  private static final int LONG_RUN = 4096;

  private PlainCoder() {}

  static void encode(
      byte[] bytes, int from, int length, PrefixEncoder prefix, ScratchBytes scratch, Sink out)
      throws IOException {
    byte[] differences = scratch.atLeast(length);
    ByteDifferences.take(bytes, from, length, 1, differences, 0);
    // The probes are closer together than a long run is long, so none is missed.
    int written = 0;
    for (int probe = 0; probe < length; probe += LONG_RUN / 2) {
      int start = probe;
      while (probe < length && differences[probe] == 0) {
        probe++;
      }
      while (start > written && differences[start - 1] == 0) {
        start--;
      }
      if (probe - start >= LONG_RUN) {
        prefix.encode(differences, written, start, out);
        prefix.encode(differences, start, probe, out);
        written = probe;
      }
    }
    prefix.encode(differences, written, length, out);
  }

  static void decode(Source in, PrefixDecoder prefix, byte[] bytes, int from, int length)
      throws CorruptDataException {
    prefix.decode(in, bytes, from, from + length);
    ByteDifferences.undo(bytes, from, from + length, 1);
  }
}
