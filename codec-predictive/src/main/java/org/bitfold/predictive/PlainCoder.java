package org.bitfold.predictive;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.PrefixDecoder;
import org.bitfold.internal.entropy.PrefixEncoder;

/** Codes bytes of no known layout: the difference of each from its left neighbour, prefix-coded. */
final class PlainCoder {
  private PlainCoder() {}

  static void encode(
      byte[] bytes, int from, int length, PrefixEncoder prefix, Sink scratch, Sink out)
      throws IOException {
    scratch.clear();
    byte[] differences = scratch.reserve(length);
    Differences.take(bytes, from, length, 1, differences, 0);
    prefix.encode(differences, 0, length, out);
  }

  static void decode(Source in, PrefixDecoder prefix, byte[] bytes, int from, int length)
      throws CorruptDataException {
    prefix.decode(in, bytes, from, from + length);
    Differences.undo(bytes, from, from + length, 1);
  }
}
