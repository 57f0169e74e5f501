package org.bitfold.predictive;

import java.io.IOException;
import java.util.Optional;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.PrefixEncoder;
import org.bitfold.predictive.layout.Frames;
import org.bitfold.predictive.layout.Layout;
import org.bitfold.predictive.layout.LayoutHint;
import org.bitfold.predictive.layout.LayoutScanner;
import org.bitfold.predictive.layout.Region;

/** Writes a block as plain bytes and frames of samples in turn. */
final class PredictiveEncoder implements Encoder {
  private final PrefixEncoder prefix = PrefixEncoder.huffman();
  private final Sink scratch = Sink.growing();
  private int[] planes = {};

  @Override
  public void encode(Source block, Sink payload) throws IOException {
    Optional<LayoutHint> given = block.hint(LayoutHint.class);
    LayoutHint hint = given.isPresent() ? given.get() : new LayoutScanner().scan(block);
    for (Region region : hint.regions()) {
      Optional<Frames> frames =
          region.framesWithin(block.streamOffset(), block.streamOffset() + block.remaining());
      if (frames.isPresent() && region.layout().sampleBytes() == 1) {
        writePlain(block.readSlice((int) (frames.get().offset() - block.streamOffset())), payload);
        writeFrames(frames.get(), block.readSlice((int) frames.get().length()), payload);
      }
    }
    if (block.hasRemaining()) {
      writePlain(block, payload);
    }
  }

  private void writePlain(Source bytes, Sink payload) throws IOException {
    payload.writeVarint(bytes.remaining());
    PlainCoder.encode(bytes.array(), bytes.position(), bytes.remaining(), prefix, scratch, payload);
  }

  private void writeFrames(Frames frames, Source bytes, Sink payload) throws IOException {
    Layout layout = frames.layout();
    layout.write(payload);
    payload.writeVarint(frames.count());
    payload.writeVarint(frames.firstColumn());
    if (planes.length < frames.count() * layout.channels()) {
      planes = new int[frames.count() * layout.channels()];
    }
    byte[] padding = new byte[(int) frames.paddingLength()];
    frames.split(bytes.array(), bytes.position(), planes, padding);
    prefix.encode(padding, 0, padding.length, payload);
    int count = frames.count();
    byte[] errors = new byte[count];
    for (int channel = 0; channel < layout.channels(); channel++) {
      boolean lessGreen = layout.channels() >= 3 && (channel == 0 || channel == 2);
      for (int i = 0; i < count; i++) {
        errors[i] = (byte) (planes[channel * count + i] - (lessGreen ? planes[count + i] : 0));
      }
      PlainCoder.encode(errors, 0, count, prefix, scratch, payload);
    }
  }
}
