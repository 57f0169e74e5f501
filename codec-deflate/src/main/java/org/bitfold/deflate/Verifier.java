package org.bitfold.deflate;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.CodecFailureException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/** Decodes a stream's results in order, and compares each with its original bytes. */
final class Verifier {
  private final DeflateDecoder decoder = new DeflateDecoder();
  private final Sink decoded = Sink.growing();

  void check(Source result, Source original) throws IOException {
    decoded.clear();
    try {
      decoder.decodePart(result, decoded);
    } catch (CorruptDataException e) {
      throw new CodecFailureException(DeflateCodec.NAME, "wrote invalid data: " + e.getMessage());
    }
    Source back = decoded.written();
    if (!Arrays.equals(
        back.array(),
        back.position(),
        back.limit(),
        original.array(),
        original.position(),
        original.limit())) {
      throw new CodecFailureException(DeflateCodec.NAME, "wrote data that decodes to other bytes");
    }
  }
}
