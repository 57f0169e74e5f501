package org.bitfold.predictive;

import java.io.IOException;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.PrefixDecoder;

/** Reads what a {@link PredictiveEncoder} wrote. */
final class PredictiveDecoder implements Decoder {
  private final PrefixDecoder prefix = new PrefixDecoder();
  private final FramesDecoder frames = new FramesDecoder(prefix);

  @Override
  public void decode(Source payload, Sink block) throws IOException {
    while (block.remaining() > 0) {
      int plain = payload.readVarint("the number of plain bytes", 0, block.remaining());
      PlainCoder.decode(payload, prefix, block.reserve(plain), block.position(), plain);
      block.advance(plain);
      if (block.remaining() > 0) {
        frames.decode(payload, block);
      }
    }
  }
}
