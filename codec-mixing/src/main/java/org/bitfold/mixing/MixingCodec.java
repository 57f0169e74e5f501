package org.bitfold.mixing;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.entropy.RangeDecoder;
import org.bitfold.internal.entropy.RangeEncoder;

/**
 * Context mixing: several models predict each bit, and their predictions are combined by weights
 * that learn which model to trust. The result drives the range coder.
 *
 * <p>Read {@link org.bitfold.mixing.model.Model} first, and then {@link BitHistory}, {@link
 * MixerInput} and {@link Mixer}.
 */
@AutoService(Codec.class)
public final class MixingCodec implements Codec, Explainable {
  @Override
  public String name() {
    return "mixing";
  }

  @Override
  public String description() {
    return "Context mixing: the smallest, and slow both ways";
  }

  @Override
  public Encoder encoder(Options options) {
    Surveyor surveyor = new Surveyor();
    SegmentCoder segments = new SegmentCoder(false);
    return (block, payload) -> {
      TeamLayout layout = surveyor.survey(block);
      layout.writeHeader(payload);
      RangeEncoder coder = new RangeEncoder(payload);
      segments.code(coder, layout, block.array(), block.position(), block.remaining());
      coder.finish();
    };
  }

  @Override
  public Decoder decoder() {
    SegmentCoder segments = new SegmentCoder(true);
    return (payload, block) -> {
      int length = block.remaining();
      TeamLayout layout = TeamLayout.readHeader(payload, length);
      segments.code(
          new RangeDecoder(payload), layout, block.reserve(length), block.position(), length);
      block.advance(length);
    };
  }

  @Override
  public long encoderMemory(Options options, int blockSize) {
    return SegmentCoder.memory(blockSize) + Surveyor.memory(blockSize);
  }

  @Override
  public long decoderMemory(int blockSize) {
    return SegmentCoder.memory(blockSize);
  }

  @Override
  public List<Section> explain(Example example, Options options) throws IOException {
    return MixingExplanation.of(example.bytes(), encoder(options));
  }
}
