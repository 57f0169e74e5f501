package org.bitfold.predictive;

import com.google.auto.service.AutoService;
import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Option;
import org.bitfold.codec.Options;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Section;

/** The bare transform of {@link ByteDifferences}, for chains such as {@code delta:stride=3+lzw}. */
@AutoService(Codec.class)
public final class DeltaCodec implements Codec, Explainable {
  private static final int MAX_STRIDE = 1 << 24;

  @Override
  public String name() {
    return "delta";
  }

  @Override
  public String description() {
    return "Differences from an earlier byte; shrinks nothing alone, so chain it";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.integer("stride", 1, MAX_STRIDE, 1, "how many bytes back the left neighbour is"));
  }

  @Override
  public Encoder encoder(Options options) {
    int stride = options.integer("stride");
    return (block, payload) -> {
      int length = block.remaining();
      payload.writeVarint(stride);
      ByteDifferences.take(
          block.array(),
          block.position(),
          length,
          stride,
          payload.reserve(length),
          payload.position());
      payload.advance(length);
    };
  }

  @Override
  public Decoder decoder() {
    return (payload, block) -> {
      int stride = payload.readVarint("the stride", 1, MAX_STRIDE);
      int start = block.position();
      block.write(payload.readSlice(block.remaining()));
      ByteDifferences.undo(block.reserve(0), start, block.position(), stride);
    };
  }

  @Override
  public List<Section> explain(Example example, Options options) {
    return PredictionExplanation.ofDelta(example.bytes(), options.integer("stride"));
  }

  @Override
  public long encoderMemory(Options options, int blockSize) {
    return 0;
  }

  @Override
  public long decoderMemory(int blockSize) {
    return 0;
  }
}
