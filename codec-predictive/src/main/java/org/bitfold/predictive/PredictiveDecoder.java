package org.bitfold.predictive;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.PrefixDecoder;
import org.bitfold.predictive.layout.Frames;
import org.bitfold.predictive.layout.Layout;

/** Reads what a {@link PredictiveEncoder} wrote. */
final class PredictiveDecoder implements Decoder {
  private final PrefixDecoder prefix = new PrefixDecoder();
  private int[] planes = {};

  @Override
  public void decode(Source payload, Sink block) throws IOException {
    while (block.remaining() > 0) {
      int plain = payload.readVarint("the number of plain bytes", 0, block.remaining());
      PlainCoder.decode(payload, prefix, block.reserve(plain), block.position(), plain);
      block.advance(plain);
      if (block.remaining() > 0) {
        readFrames(payload, block);
      }
    }
  }

  private void readFrames(Source payload, Sink block) throws IOException {
    Layout layout = Layout.read(payload);
    int count = payload.readVarint("the number of frames", 1, block.remaining());
    Frames frames =
        new Frames(
            layout,
            0,
            count,
            payload.readVarint("the first column", 0, Math.max(0, layout.width() - 1)));
    if (frames.length() > block.remaining()) {
      throw new CorruptDataException(
          "frames of "
              + frames.length()
              + " bytes do not fit in the "
              + block.remaining()
              + " left");
    }
    if (planes.length < count * layout.channels()) {
      planes = new int[count * layout.channels()];
    }
    byte[] padding = new byte[(int) frames.paddingLength()];
    prefix.decode(payload, padding, 0, padding.length);
    byte[] errors = new byte[count];
    for (int channel = 0; channel < layout.channels(); channel++) {
      PlainCoder.decode(payload, prefix, errors, 0, count);
      for (int i = 0; i < count; i++) {
        planes[channel * count + i] = errors[i];
      }
    }
    for (int i = 0; i < count && layout.channels() >= 3; i++) {
      planes[i] += planes[count + i];
      planes[2 * count + i] += planes[count + i];
    }
    frames.join(planes, padding, block.reserve((int) frames.length()), block.position());
    block.advance((int) frames.length());
  }
}
